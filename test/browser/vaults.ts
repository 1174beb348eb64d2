export const recipe = (name: string) => `20 Resources/Nutrition/${name}.md`;

/** Nothing here is where Larder looks by default, and no note follows the contract. */
export const LOOSE_VAULT = {
  "Cooking/Flatbread.md": `# Flatbread

Serves 4

## Ingredients

- 250 g flour
- 150 ml water

## Method

1. Knead the flour and water.
2. Roll thin and cook in a dry pan.
`,
  "Cooking/Pea Soup.md": `---
serves: 2
---
## Ingredients

- 400 g peas
- 500 ml stock

## Steps

1. Simmer the peas in the stock.
2. Blend.
`,
  "Cooking/Porridge.md": "## Ingredients\n\n- 50 g oats\n- 300 ml milk\n\n## Steps\n\n1. Stir until thick.\n",
  "Food/Oats.md": "",
  "Diary/Monday.md": "Went for a walk.\n",
};
