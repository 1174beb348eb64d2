export const VEGETABLES = `
11282 onion, yellow onion, red onion, white onion, brown onion, spanish onion | piece=110 small=70 large=150 slice=14
11294 sweet onion, vidalia onion, sweet white onion, sweet yellow onion | piece=331 cup=160
11291 spring onion, green onion, scallion, salad onion | piece=15 small=5 large=25 stalk=15 bunch=100
11677 shallot, banana shallot | piece=30 cup=160
11246 leek | piece=89 stalk=89
11215 garlic, garlic clove, garlic paste, garlic puree | piece=3 clove=3 head=40 cup=136
11216 ginger, ginger root, gingerroot, root ginger, ginger paste | piece=15 knob=15 inch=10 cm=4 slice=2.2
11124 carrot | piece=61 small=50 large=72 cup=128
11960 baby carrot | piece=10 cup=128
11143 celery, celery rib, celery stalk, celery stick | piece=40 small=17 large=64 head=450 bunch=450 cup=101
11141 celeriac, celery root
11352 potato, white potato, yellow potato, gold potato, yukon gold potato, yukon gold, waxy potato, floury potato, maris piper potato | piece=213 small=170 large=369 cup=150
11353 russet potato, baking potato, idaho potato | piece=213 small=170 large=369
11355 red potato | piece=213 small=170 large=369
11352 new potato, baby potato, fingerling potato, salad potato | piece=45 cup=150
11367 cooked potato | piece=167 cup=156
11657 mashed potato
11507 sweet potato | piece=130 large=180
11529 tomato, vine tomato, red tomato, heirloom tomato, beef tomato, beefsteak tomato | piece=123 small=91 large=182 slice=20 cup=180
11529 plum tomato, roma tomato | piece=62 cup=180
11529 cherry tomato, grape tomato, baby tomato | piece=17 cup=149 punnet=250
11531 canned tomato, canned plum tomato, canned cherry tomato, san marzano tomato, fire roasted tomato, stewed tomato | can=400
11537 tomato with green chili, canned tomato with green chili | can=283
11693 crushed tomato, canned crushed tomato | can=400 cup=242
11546 tomato paste, tomato concentrate | can=170 cup=262
11547 tomato puree, passata, tomato passata | can=305
11549 tomato sauce | can=227
11955 sun dried tomato, sundried tomato | piece=2
11956 sun dried tomato in oil, oil packed sun dried tomato | piece=3
11821 bell pepper, red pepper, red bell pepper, sweet pepper, sweet red pepper, pepper, capsicum, red capsicum, orange pepper, orange bell pepper | piece=119 small=74 large=164 cup=149
11333 green pepper, green bell pepper, green capsicum | piece=119 small=74 large=164 cup=149
11951 yellow pepper, yellow bell pepper | piece=119 large=186 cup=149
11916 roasted red pepper, roasted pepper, roasted red bell pepper, piquillo pepper | piece=70
11978 ancho chili | piece=17
11819 chili, red chili, chili pepper, red chili pepper, hot pepper, fresno chili, habanero, habanero pepper, scotch bonnet | piece=15 cup=150
11819 thai chili, bird's eye chili, thai red chili | piece=2 cup=150
11670 green chili, green chili pepper | piece=15 cup=150
11670 poblano, poblano pepper, anaheim pepper | piece=64 cup=150
11980 canned green chili | can=113
11979 jalapeno, jalapeno pepper, jalapeno chili | piece=14
11977 serrano, serrano pepper, serrano chili | piece=6.1
11632 pickled jalapeno, pickled jalapeno pepper
11205 cucumber, english cucumber | piece=301 slice=7 cup=104
11205 persian cucumber, lebanese cucumber, mini cucumber | piece=100 cup=104
11477 zucchini, courgette | piece=196 small=118 large=323 cup=124
11641 summer squash, yellow squash | piece=196 small=118 large=323
11209 eggplant, aubergine | piece=458
11485 butternut squash, butternut | piece=900
11482 acorn squash | piece=431
11492 spaghetti squash
11583 frozen vegetable, frozen mixed vegetable
11390 hash brown, hash brown potato
11422 pumpkin
11424 canned pumpkin, pumpkin puree | can=425
11090 broccoli, broccoli crown | head=350 piece=350 bunch=608 stalk=151
11090 broccolini, tenderstem broccoli | piece=15 bunch=225
11135 cauliflower, cauliflower rice, riced cauliflower | piece=588 head=588 small=265 large=840
11109 cabbage, green cabbage, white cabbage, coleslaw mix | piece=908 head=908 small=714 large=1248 leaf=23 cup=89
11112 red cabbage, purple cabbage | piece=839 head=839 small=567 large=1134
11114 savoy cabbage
11119 napa cabbage, chinese cabbage, chinese leaf | piece=840 head=840
11116 bok choy, pak choi, baby bok choy | piece=100 head=100
11098 brussels sprout, brussel sprout | piece=19
11233 kale, kale leaf, curly kale, cavolo nero, lacinato kale, tuscan kale | bunch=200 handful=30 leaf=15
11457 spinach | leaf=10 bunch=340 handful=30
11463 frozen spinach | package=284
11458 cooked spinach
11147 chard, swiss chard | bunch=300
11253 lettuce, lettuce leaf, salad leaf, salad green, mixed green, mixed salad green, spring mix | head=360 piece=360 leaf=10 handful=25
11251 romaine, romaine lettuce, cos lettuce | head=626 piece=626 leaf=10
11252 iceberg, iceberg lettuce | head=539 piece=539 leaf=8 cup=72
11250 butter lettuce, little gem, little gem lettuce, bibb lettuce, boston lettuce | head=163 piece=163 leaf=7.5
11959 arugula, rocket, rocket leaf | handful=20 cup=20
11591 watercress | handful=20
11260 mushroom, button mushroom, white mushroom, white button mushroom | piece=18 small=10 large=23 cup=70
11266 cremini mushroom, crimini mushroom, chestnut mushroom, baby bella mushroom, brown mushroom | piece=20 cup=72
11265 portobello mushroom, portobello | piece=84
11238 shiitake, shiitake mushroom | piece=19 cup=70
11268 dried shiitake, dried shiitake mushroom, dried mushroom | piece=3.6
11264 canned mushroom | can=132
11304 pea, green pea, garden pea, petit pois, sweet pea
11300 snow pea, sugar snap pea, snap pea, mangetout | piece=3.4
11052 green bean, french bean, string bean, runner bean | piece=5.5 handful=50
11212 edamame, edamame bean
11043 bean sprout, beansprout | handful=50
11167 corn, sweetcorn, sweet corn, corn kernel, corn on the cob | piece=102 ear=102
11172 canned corn, canned sweetcorn, canned sweet corn, canned corn kernel | can=265
11011 asparagus, asparagus spear | piece=16 bunch=450
11080 beet, beetroot | piece=82
11429 radish | piece=4.5
11298 parsnip | piece=130
11564 turnip | piece=122 small=61 large=183
11435 swede, rutabaga | piece=386
11957 fennel, fennel bulb | piece=234 head=234
11008 artichoke heart, canned artichoke heart | piece=30 can=240 cup=168
11954 tomatillo | piece=34
11972 lemongrass, lemon grass | stalk=20
09193 olive, black olive, kalamata olive | piece=4.4 cup=135
09195 green olive | piece=2.7 cup=135
02054 caper
11937 pickle, dill pickle, gherkin, cornichon | piece=65 slice=7 cup=143
11945 relish, sweet relish, pickle relish
11590 water chestnut | can=227
11439 sauerkraut
11118 kimchi
`;

export const FRUIT = `
09003 apple, green apple, red apple, granny smith apple, cooking apple, eating apple, bramley apple, honeycrisp apple, gala apple, fuji apple | piece=182 small=149 large=223
09019 applesauce, apple sauce
09016 apple juice, apple cider
09040 banana | piece=118 small=101 large=136 cup=150
09150 lemon | piece=58 large=84 slice=7 wedge=7
09152 lemon juice | piece=48
09156 lemon zest, lemon peel, lemon rind, lime zest | piece=6 strip=1
09159 lime | piece=67 wedge=8
09160 lime juice | piece=44
09200 orange, navel orange | piece=131 small=96 large=184
09206 orange juice | piece=86
09216 orange zest, orange peel, orange rind | piece=12 strip=1
09218 mandarin, tangerine, clementine, satsuma, mandarin orange | piece=88
09112 grapefruit | piece=246
09037 avocado, hass avocado | piece=136 large=201 cup=150
09316 strawberry | piece=12 cup=152
09050 blueberry, wild blueberry | handful=40
09302 raspberry | piece=1.9 handful=40
09042 blackberry
09078 cranberry
09081 cranberry sauce | can=397
09079 dried cranberry
09070 cherry, sweet cherry | piece=8.2 cup=154
09132 grape, red grape, green grape | piece=4.9
09252 pear | piece=178 small=148 large=230
09236 peach | piece=150 small=130 large=175
09370 canned peach
09191 nectarine | piece=142
09279 plum | piece=66
09021 apricot | piece=35
09032 dried apricot | piece=7
09176 mango | piece=336
09266 pineapple | piece=905 slice=84
09268 canned pineapple | can=567
09273 pineapple juice
09148 kiwi, kiwifruit, kiwi fruit | piece=69
09326 watermelon
09181 cantaloupe, melon | piece=552
09286 pomegranate, pomegranate seed, pomegranate aril | piece=282
09089 fig | piece=50
09094 dried fig | piece=8.4
09087 date, dried date | piece=7.1
09421 medjool date | piece=24 cup=147
09298 raisin, sultana, golden raisin | cup=145 handful=30
09085 currant, dried currant
09291 prune | piece=9.5
09307 rhubarb | stalk=51
09277 plantain | piece=179
09322 tamarind, tamarind pulp
`;
