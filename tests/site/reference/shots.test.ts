import { test } from "vitest";
import { newProfile } from "../../support/browser.ts";
import { builtSite } from "../../support/site.ts";
import { button, typeInstead } from "../../support/workspace.ts";
test("shots", async () => {
  const site = await builtSite({ courses: ["pearl-diver", "firefly-frog"] });
  for (const [n,w,h,c,touch] of [["a",1024,768,"pearl-diver"],["b",911,512,"firefly-frog"],["c",360,640,"pearl-diver",true]]) {
    const p = await (await newProfile({viewport:{width:w,height:h},hasTouch:!!touch,isMobile:!!touch})).newPage();
    p.setDefaultTimeout(40000);
    await p.goto(`${site.url}learn/${c}/1/`);
    if (touch) { await button(p,"Code").click(); await typeInstead(p,"from gturtle import *\nmakeTurtle()\n"); }
    await button(p,"Reference").click();
    await p.locator(".reference summary").first().waitFor();
    await p.screenshot({path:`/tmp/reference/shots/${n}1.png`});
    if (n=="a") await p.getByRole("searchbox",{name:"Search",exact:true}).last().fill("key"); else await p.locator(".reference summary").first().click();
    await p.locator(".reference-entry").first().waitFor();
    await p.screenshot({path:`/tmp/reference/shots/${n}2.png`});
    await p.close();
  }
});
