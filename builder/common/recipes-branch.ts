/** The branch that holds the index of tutorials and the config. */
export const RECIPES_BRANCH = "release-recipes";
