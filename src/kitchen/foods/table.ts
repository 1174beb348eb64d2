export { matchFood } from "./match";
export { searchFoods } from "./search";
