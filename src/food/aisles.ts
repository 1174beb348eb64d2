/** In the order of a walk through a shop, which the settings can change. */
export const AISLES = {
  produce: "Fruit and vegetables",
  bakery: "Bakery",
  meat: "Meat",
  fish: "Fish",
  chilled: "Deli and chilled",
  dairy: "Dairy and eggs",
  grains: "Pasta, rice and pulses",
  tins: "Tins and jars",
  sauces: "Sauces and condiments",
  oils: "Oils and vinegars",
  spices: "Spices",
  baking: "Baking",
  nuts: "Nuts and dried fruit",
  breakfast: "Cereals and spreads",
  snacks: "Snacks and sweets",
  drinks: "Drinks",
  alcohol: "Beer, wine and spirits",
  frozen: "Frozen",
  household: "Household",
} as const;

export type Aisle = keyof typeof AISLES;
