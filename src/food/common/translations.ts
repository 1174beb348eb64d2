/** An English name from the other tables, then its German, French, Spanish, Italian, Dutch, Portuguese and Chinese names. */
export const TRANSLATIONS = `
water: Wasser, eau, agua, acqua, 水, 清水, 开水, 温水, 热水, 冷水, 饮用水
salt: Salz, sel, sal, sale, zout, 盐, 食盐, 食用盐
black pepper: Pfeffer, schwarzer Pfeffer, poivre, poivre noir, pimienta, pimienta negra, pepe, pepe nero, zwarte peper, pimenta-do-reino, 黑胡椒, 胡椒粉, 黑胡椒粉
sugar: Zucker, sucre, sucre en poudre, azúcar, zucchero, suiker, açúcar, 糖, 白糖, 白砂糖, 砂糖, 冰糖
brown sugar: brauner Zucker, cassonade, sucre roux, azúcar moreno, zucchero di canna, bruine suiker, açúcar mascavo, 红糖
powdered sugar: Puderzucker, sucre glace, azúcar glas, zucchero a velo, poedersuiker, açúcar de confeiteiro, 糖粉
honey: Honig, miel, miele, honing, mel, 蜂蜜
flour: Mehl, Weizenmehl, farine, farine de blé, harina, harina de trigo, farina, farina 00, bloem, tarwebloem, farinha, farinha de trigo, 面粉, 中筋面粉
cornstarch: Speisestärke, Maisstärke, fécule de maïs, maïzena, maicena, amido di mais, amido de milho, 淀粉, 玉米淀粉, 生粉
baking powder: Backpulver, levure chimique, polvo de hornear, lievito per dolci, bakpoeder, fermento em pó, 泡打粉
rice: Reis, riz, arroz, riso, rijst, 米, 大米
cooked rice: gekochter Reis, riz cuit, arroz cocido, riso cotto, gekookte rijst, arroz cozido, 米饭
pasta: Nudeln, pâtes sèches, espaguetis, macarrones, macarrão, 意大利面, 挂面
oat: Haferflocken, flocons d'avoine, avena, copos de avena, fiocchi d'avena, havermout, aveia, 燕麦, 燕麦片
bread: Brot, pain, pan de molde, pane, brood, pão, 面包
breadcrumb: Semmelbrösel, Paniermehl, chapelure, pan rallado, pangrattato, paneermeel, farinha de rosca, 面包糠
egg: Ei, Eier, œuf, oeuf, huevo, uovo, uova, eieren, ovo, 鸡蛋
egg yolk: Eigelb, jaune d'œuf, jaune d'oeuf, yema, yema de huevo, tuorlo, tuorli, eidooier, gema, 蛋黄
egg white: Eiweiß, blanc d'œuf, blanc d'oeuf, clara, clara de huevo, albume, albumi, eiwit, 蛋清
milk: Milch, Vollmilch, lait, lait entier, leche, leche entera, latte intero, latte, melk, volle melk, leite, 牛奶, 纯牛奶
butter: beurre, mantequilla, burro, boter, roomboter, manteiga, 黄油
heavy cream: Sahne, Schlagsahne, crème liquide, nata para montar, panna, panna fresca, slagroom, natas, 淡奶油
yogurt: Joghurt, Naturjoghurt, yaourt, yaourt nature, yogur, yogur natural, iogurte, 酸奶
cheese: Käse, fromage, queso, formaggio, kaas, queijo, 奶酪, 芝士
parmesan: parmesano, queso parmesano, Parmezaanse kaas, parmesão, queijo parmesão
oil: Öl, Pflanzenöl, Rapsöl, Sonnenblumenöl, huile, huile de tournesol, aceite, aceite de girasol, olio, olio di semi, olie, zonnebloemolie, óleo, 油, 食用油, 植物油, 花生油, 菜籽油
olive oil: Olivenöl, huile d'olive, aceite de oliva, aceite de oliva virgen extra, olio d'oliva, olio di oliva, olio extravergine d'oliva, olio extravergine di oliva, olijfolie, azeite, 橄榄油
sesame oil: Sesamöl, huile de sésame, aceite de sésamo, olio di sesamo, sesamolie, óleo de gergelim, 香油, 芝麻油
vinegar: Essig, vinaigre, vinagre, aceto, azijn, 醋, 白醋, 米醋, 香醋, 陈醋
soy sauce: Sojasauce, Sojasoße, sauce soja, salsa de soja, salsa di soia, sojasaus, molho de soja, 酱油, 生抽, 老抽
white wine: Weißwein, vin blanc, vino blanco, vino bianco, witte wijn, vinho branco
vegetable stock: Gemüsebrühe, bouillon de légumes, caldo de verduras, brodo vegetale, groentebouillon
onion: Zwiebel, Zwiebeln, oignon, cebolla, cipolla, cipolle, ui, uien, cebola, 洋葱
spring onion: Frühlingszwiebel, Frühlingszwiebeln, cebolleta, cipollotto, lente-ui, bosui, 葱, 小葱, 香葱, 葱花
garlic: Knoblauch, Knoblauchzehe, Knoblauchzehen, ail, ajo, aglio, knoflook, alho, 蒜, 大蒜, 蒜瓣, 蒜末
ginger: Ingwer, gingembre, jengibre, zenzero, gember, gengibre, 姜, 生姜, 姜片, 姜末
carrot: Karotte, Karotten, Möhre, Möhren, carotte, zanahoria, carota, carote, wortel, wortelen, cenoura, 胡萝卜
potato: Kartoffel, Kartoffeln, pomme de terre, patata, papa, patate, aardappel, aardappelen, batata, 土豆, 马铃薯
tomato: Tomate, Tomaten, pomodoro, pomodori, tomaat, 番茄, 西红柿
tomato paste: Tomatenmark, concentré de tomate, concentrado de tomate, concentrato di pomodoro, tomatenpuree, extrato de tomate
bell pepper: Paprikaschote, Paprikaschoten, poivron, poivron rouge, pimiento rojo, pimiento morrón, peperone, rode paprika, pimentão, 彩椒
zucchini: calabacín, calabacines, zucchina, zucchine, abobrinha, 西葫芦
eggplant: Auberginen, berenjena, melanzana, melanzane, berinjela, 茄子
cucumber: Gurke, Salatgurke, concombre, pepino, cetriolo, komkommer, 黄瓜
leek: Lauch, Porree, poireau, poireaux, puerro, porro, prei, alho-poró
mushroom: champignon, champignon de Paris, champiñones, funghi, cogumelo, 蘑菇, 口蘑
spinach: Spinat, épinard, espinaca, spinaci, spinazie, espinafre, 菠菜
parsley: Petersilie, persil, perejil, prezzemolo, peterselie, salsinha, 欧芹
lemon: Zitrone, Zitronen, citron, limón, limone, limoni, citroen, 柠檬
lemon juice: Zitronensaft, jus de citron, zumo de limón, jugo de limón, succo di limone, citroensap, suco de limão, 柠檬汁
apple: Apfel, pomme, manzana, mela, mele, appel, maçã, 苹果
banana: Banane, Bananen, plátano, banaan, 香蕉
chicken breast: Hähnchenbrust, Hähnchenbrustfilet, blanc de poulet, filet de poulet, pechuga de pollo, petto di pollo, kipfilet, peito de frango, 鸡胸肉
chicken: Hähnchenfleisch, poulet, pollo, kip, frango, 鸡肉
ground beef: Rinderhack, Rinderhackfleisch, Hackfleisch, bœuf haché, boeuf haché, viande hachée, carne picada, carne molida, carne macinata, gehakt, rundergehakt, carne moída
beef: Rindfleisch, bœuf, boeuf, carne de res, manzo, rundvlees, carne bovina, 牛肉
pork: Schweinefleisch, porc, cerdo, maiale, varkensvlees, carne de porco, 猪肉
pork belly: Schweinebauch, poitrine de porc, panceta, buikspek, 五花肉
salmon: Lachs, Lachsfilet, saumon, salmone, zalm, salmão, 三文鱼
tofu: 豆腐
cinnamon: Zimt, cannelle, canela, cannella, kaneel, 肉桂粉
`;
