export { ChineseRestaurants } from "./chinese-restaurant/restaurants.js";
export { Random } from "./random.js";
export { expDigamma, logFactorials } from "./special-functions.js";
