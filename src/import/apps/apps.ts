export { readAppJson } from "./app-json";
export { readArchive } from "./archive";
export { readCooklang } from "./cooklang";
export { readRecipeMd } from "./recipemd";
