export const PNG = Uint8Array.from(
  atob("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="),
  (char) => char.charCodeAt(0),
);

export const schemaRecipe = (name: string, fields = {}) => ({
  "@type": "Recipe",
  name,
  recipeIngredient: ["200 g oats", "1 leek"],
  recipeInstructions: ["Mix.", "Bake for 20 minutes."],
  ...fields,
});

/** A page with one recipe in JSON-LD. */
export const recipePage = (name: string, fields = {}) =>
  `<html><head><script type="application/ld+json">${JSON.stringify(schemaRecipe(name, fields))}</script></head></html>`;

export const CAPTION = `Leek and Bean Bowls 🔥
A warm lunch that keeps all week.

Makes 3 servings
Prep time: 10 min
420 Calories | 21g P | 52g C | 12g F

Ingredients:
🥬 1 leek
🫘 400 g beans
For the sauce:
🌶️ 2 tbsp chilli paste

Instructions:
1️⃣ Soften the leek.
2️⃣ Add the rest and simmer for 10 minutes.

#mealprep
`;
