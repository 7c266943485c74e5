export { ChineseRestaurants } from "./chinese-restaurant/restaurants.js";
export { fitLogistic, solve } from "./logistic-regression.js";
export { Random } from "./random.js";
export { expDigamma, logFactorials } from "./special-functions.js";
