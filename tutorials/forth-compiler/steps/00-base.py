import wasm
