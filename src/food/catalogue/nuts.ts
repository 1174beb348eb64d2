import type { Shelf } from "./shelf";

// prettier-ignore
export const nuts: Shelf[] = [
  { aisle: "nuts", kind: "nut", traits: ["nuts"], foods: {
    "nut": { names: "nuts, mixed nuts, unsalted (mixed |)nuts", usda: "12135", traits: ["nuts", "peanut"], grams: { cup: 131, handful: 28 } },
    "almond": { names: "almond, (whole|natural|unsalted|unblanched|skin-on) almond, badam", usda: "12061", grams: { piece: 1.2, cup: 143, handful: 28 } },
    "blanched-almond": { names: "blanched almond, Marcona almond", of: "almond", usda: "12062", grams: { cup: 145 } },
    "flaked-almond": { names: "flaked almond, sliced almond, almond (flake|slice)", of: "almond", grams: { cup: 92, handful: 20 } },
    "slivered-almond": { names: "slivered almond, almond sliver, blanched slivered almond", of: "almond", grams: { cup: 108 } },
    "walnut": { names: "walnut, walnut (half|piece), English walnut, akhrot", usda: "12155", grams: { piece: 2, cup: 117, handful: 28 } },
    "pecan": { names: "pecan, pecan (half|piece|nut)", usda: "12142", grams: { piece: 1.4, cup: 109, handful: 28 } },
    "candied-nut": { names: "candied nuts, (candied|glazed|caramelised|caramelized) (walnut|pecan)", like: "12156", grams: { cup: 115, handful: 28 } },
    "cashew": { names: "cashew, cashew (nut|piece), cashewnut, unsalted cashew, kaju", usda: "12087", grams: { piece: 1.6, cup: 137, handful: 28 } },
    "salted-cashew": { names: "salted cashew, salted cashew nut", of: "cashew", usda: "12585" },
    "hazelnut": { names: "hazelnut, hazel nut, filbert, cobnut, blanched hazelnut", usda: "12120", grams: { piece: 1.4, cup: 135, handful: 28 } },
    "pistachio": { names: "pistachio, pistachio (nut|kernel), unsalted pistachio, pista", usda: "12151", grams: { piece: 0.7, cup: 123, handful: 28 } },
    "pine-nut": { names: "pine nut, pinenut, pine kernel, pignoli, pinoli", usda: "12147", grams: { cup: 135, handful: 28 } },
    "macadamia": { names: "macadamia, macadamia nut", usda: "12131", grams: { piece: 2.6, cup: 134, handful: 28 } },
    "brazil-nut": { names: "Brazil nut, brazilnut", usda: "12078", grams: { piece: 5, cup: 133, handful: 28 } },
    "candlenut": { names: "candlenut, candle nut, kemiri, buah keras", like: "12131", grams: { piece: 3, cup: 134 } },
    "chestnut": { names: "chestnut, sweet chestnut", usda: "12097", grams: { piece: 9, cup: 145 } },
    "chestnut-cooked": { names: "cooked chestnut, roasted chestnut, vacuum-packed chestnut", of: "chestnut", state: "cooked", usda: "12167", grams: { piece: 8.4, cup: 143 } },
    "chestnut-puree": { names: "chestnut purée, unsweetened chestnut purée", like: "12101", aisle: "tins", grams: { can: 435, cup: 250 } },
    "peanut": { names: "peanut, groundnut, (unsalted|blanched|redskin|Spanish) peanut", usda: "16087", traits: ["peanut"], grams: { piece: 1, cup: 146, handful: 28 } },
    "roasted-peanut": { names: "roasted peanut, dry-roasted peanut, unsalted (dry-|)roasted peanut", of: "peanut", usda: "16390" },
    "salted-peanut": { names: "salted peanut, salted (dry-|)roasted peanut, cocktail peanut", of: "peanut", usda: "16090" },
  } },

  { aisle: "baking", kind: "nut", traits: ["nuts"], foods: {
    "almond-flour": { names: "ground almonds, almond (flour|meal|powder), (blanched|superfine) almond flour", usda: "12062", grams: { cup: 100 } },
    "hazelnut-flour": { names: "ground hazelnuts, hazelnut (flour|meal)", usda: "12120", grams: { cup: 75 } },
    "chestnut-flour": { names: "chestnut flour", like: "12100", kind: "flour", grams: { cup: 110 } },
    "peanut-flour": { names: "peanut flour, powdered peanut butter, peanut butter powder, PB2", like: "16100", traits: ["peanut"], grams: { cup: 96 } },
  } },

  { aisle: "nuts", kind: "nut", foods: {
    "seed": { names: "mixed seeds, seed mix", like: "12036", traits: ["sesame"], grams: { cup: 140, handful: 28 } },
    "sesame-seed": { names: "sesame seed, sesame, white sesame, (white|hulled|unhulled) sesame seed, til, benne seed", usda: "12023", traits: ["sesame"], grams: { cup: 144 } },
    "black-sesame-seed": { names: "black sesame seed, black sesame", of: "sesame-seed" },
    "sunflower-seed": { names: "sunflower seed, sunflower kernel, sunflower seed kernel, (hulled|unsalted) sunflower seed", usda: "12036", grams: { cup: 140, handful: 28 } },
    "pumpkin-seed": { names: "pumpkin seed, pepita, (hulled|unsalted|green) pumpkin seed", usda: "12014", grams: { cup: 129, handful: 28 } },
    "chia-seed": { names: "chia seed, chia, (black|white) chia seed", usda: "12006", grams: { cup: 170 } },
    "flaxseed": { names: "flaxseed, flax seed, flax, linseed, (golden|brown) (linseed|flaxseed|flax seed)", usda: "12220", grams: { cup: 168 } },
    "ground-flaxseed": { names: "ground flaxseed, (ground|milled) (flax seed|flax|linseed), milled flaxseed, (flaxseed|flax seed|flax|linseed) meal, flaxmeal", of: "flaxseed", grams: { cup: 112 } },
    "hemp-seed": { names: "hemp seed, hemp heart, hempseed, (hulled|shelled) hemp seed", usda: "12012", grams: { cup: 160 } },
    "poppy-seed": { names: "poppy seed, poppyseed, (blue|black) poppy seed", usda: "02033", aisle: "spices", grams: { cup: 141 } },
    "white-poppy-seed": { names: "white poppy seed, khus khus, posto", of: "poppy-seed" },
    "melon-seed": { names: "melon seed, watermelon seed, egusi, egusi seed, ground egusi, magaz", usda: "12174", grams: { cup: 108 } },
    "lotus-seed": { names: "lotus seed", usda: "12013", state: "dried", grams: { piece: 0.7 } },
    "makhana": { names: "makhana, phool makhana, fox nut, puffed lotus seed", like: "12013", grams: { cup: 16 } },
  } },

  { aisle: "breakfast", kind: "nut", traits: ["nuts"], foods: {
    "peanut-butter": { names: "peanut butter, (smooth|creamy|natural|natural smooth|natural creamy) peanut butter, (peanut|groundnut) paste", usda: "16098", traits: ["peanut"], grams: { cup: 258 } },
    "crunchy-peanut-butter": { names: "crunchy peanut butter, chunky peanut butter", of: "peanut-butter", usda: "16097" },
    "nut-butter": { names: "nut butter", like: "12195", traits: ["nuts", "peanut"], grams: { cup: 250 } },
    "almond-butter": { names: "almond butter, (smooth|creamy|crunchy|natural) almond butter", usda: "12195", grams: { cup: 250 } },
    "cashew-butter": { names: "cashew butter, cashew nut butter", usda: "12088", grams: { cup: 256 } },
    "hazelnut-butter": { names: "hazelnut butter, hazelnut paste", like: "12122", grams: { cup: 256 } },
    "pistachio-paste": { names: "pistachio paste, pistachio butter", like: "12152", grams: { cup: 256 } },
    "sunflower-seed-butter": { names: "sunflower seed butter, sunflower butter, SunButter", usda: "12040", traits: [], grams: { cup: 256 } },
    "tahini": { names: "tahini, (tahini|sesame|sesame seed) paste, tahina, tehina, (light|hulled) tahini", usda: "12166", aisle: "sauces", traits: ["sesame"], grams: { cup: 240 } },
    "chinese-sesame-paste": { names: "Chinese sesame paste, zhi ma jiang, neri goma", usda: "12169", aisle: "sauces", traits: ["sesame", "peanut"], grams: { cup: 256 } },
  } },

  { aisle: "baking", kind: "nut", foods: {
    "coconut": { names: "coconut, fresh coconut, coconut (meat|flesh)", usda: "12104", aisle: "produce", grams: { piece: 397, cup: 80 } },
    "coconut-dried": { names: "desiccated coconut, dessicated coconut, dried coconut, shredded coconut, unsweetened (shredded |desiccated |)coconut, copra", of: "coconut", state: "dried", usda: "12108", aisle: "baking", grams: { cup: 85 } },
    "coconut-flake": { names: "coconut flakes, flaked coconut, coconut (chip|shaving), unsweetened (coconut flake|flaked coconut)", usda: "12108", state: "dried", grams: { cup: 60, handful: 15 } },
    "sweetened-coconut": { names: "sweetened shredded coconut, sweetened (flaked |desiccated |)coconut, sweetened coconut flake", usda: "12179", state: "dried", grams: { cup: 93 } },
    "creamed-coconut": { names: "creamed coconut, coconut butter, coconut manna", usda: "12177", aisle: "tins", grams: { block: 200, sachet: 50, cup: 256 } },
    "coconut-milk-powder": { names: "coconut milk powder, powdered coconut milk, coconut cream powder", like: "12177", traits: ["dairy"], grams: { cup: 110 } },
  } },

  { aisle: "tins", kind: "other", liquid: true, foods: {
    "coconut-milk": { names: "coconut milk, (full-fat|unsweetened|thick) coconut milk, santan", usda: "12118", grams: { can: 400, cup: 226 } },
    "light-coconut-milk": { names: "light coconut milk, (lite|low-fat|thin) coconut milk", of: "coconut-milk", like: "01303", grams: { can: 400, cup: 240 } },
    "coconut-cream": { names: "coconut cream, (unsweetened|full-fat) coconut cream", usda: "12115", grams: { can: 400, cup: 240 } },
    "cream-of-coconut": { names: "cream of coconut, sweetened coconut cream, Coco Lopez", usda: "12116", aisle: "drinks", grams: { can: 425, cup: 296 } },
    "coconut-milk-drink": { names: "coconut milk drink, coconut milk beverage, coconut drink", usda: "14171", aisle: "dairy", kind: "drink", grams: { cup: 240 } },
    "coconut-water": { names: "coconut water, coconut juice", usda: "12119", aisle: "drinks", kind: "drink", grams: { cup: 240 } },
  } },
];
