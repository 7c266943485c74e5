export { ChineseRestaurants } from "./chinese-restaurant/restaurants.js";
export { fitLogistic } from "./logistic-regression.js";
export { Random } from "./random.js";
export { expDigamma, logFactorials } from "./special-functions.js";
