export const GRAINS = `
20081 flour, all purpose flour, plain flour, white flour, wheat flour, ap flour, 00 flour
20083 bread flour, strong flour, strong white flour, strong white bread flour, white bread flour
20080 whole wheat flour, wholemeal flour, whole grain flour
20082 self raising flour, self rising flour
20084 cake flour, pastry flour
20064 rye flour
20140 spelt flour | cup=120
20061 rice flour, glutinous rice flour, white rice flour
20132 oat flour
16157 chickpea flour, gram flour, besan
20027 cornstarch, corn starch, cornflour
20068 tapioca, tapioca starch, tapioca flour | cup=120
20022 cornmeal, polenta, yellow cornmeal, corn meal
20066 semolina, semolina flour
20044 rice, white rice, long grain rice, long grain white rice, basmati rice, jasmine rice, basmati
20052 short grain rice, sushi rice, arborio rice, risotto rice, paella rice, carnaroli rice, short grain white rice
20045 cooked rice, cooked white rice, cooked basmati rice, cooked jasmine rice, cooked long grain rice, cooked sushi rice, leftover rice
20036 brown rice
20037 cooked brown rice
20088 wild rice
20048 instant rice, instant white rice
20120 pasta, spaghetti, penne, macaroni, elbow macaroni, fusilli, rigatoni, linguine, fettuccine, tagliatelle, farfalle, rotini, bucatini, pappardelle, ziti, pasta shell, noodle, orecchiette, angel hair, bow tie, cavatappi, gemelli, capellini | cup=100
20120 orzo, ditalini | cup=170
20120 lasagna sheet, lasagne sheet, lasagna noodle | piece=20
20121 cooked pasta, cooked spaghetti, cooked penne, cooked macaroni, cooked noodle
20093 fresh pasta
22901 tortellini, cheese tortellini
20124 whole wheat pasta, whole wheat spaghetti, wholemeal pasta
20109 egg noodle
20133 rice noodle, rice vermicelli, rice vermicelli noodle, rice stick noodle
20114 soba, soba noodle
20038 oat, rolled oat, old fashioned oat, old fashioned rolled oat, porridge oat, quick oat, oatmeal, instant oat, quick cooking oat, old fashioned oatmeal | cup=85
20038 steel cut oat | cup=160
20035 quinoa
20137 cooked quinoa
20028 couscous, pearl couscous, israeli couscous
20029 cooked couscous
20012 bulgur, bulgur wheat
20005 barley, pearl barley
20008 buckwheat, buckwheat groat
20031 millet
20078 wheat germ
20077 wheat bran
20033 oat bran
20011 buckwheat flour
08037 granola, granola cereal
18069 bread, white bread, sandwich bread, toast | piece=29 slice=29 cup=35
18075 whole wheat bread, wholemeal bread, whole grain bread, brown bread | slice=32
18029 sourdough, sourdough bread, french bread, crusty bread, ciabatta | slice=50
18029 baguette | piece=250 slice=20
18350 burger bun, hamburger bun, hot dog bun, bun, bread roll, potato bun, sandwich bun | piece=44
18413 pita, pitta, pita bread, pitta bread | piece=60 small=28 large=60
18042 whole wheat pita, whole wheat pita bread, wholemeal pitta | piece=64 small=28 large=64
28307 naan, naan bread | piece=90
18001 bagel | piece=105
18258 english muffin, whole grain english muffin, whole wheat english muffin | piece=57
18364 tortilla, flour tortilla, tortilla wrap, wrap | piece=49 small=32 large=72
18363 corn tortilla | piece=24
19056 tortilla chip | cup=28
18079 breadcrumb, bread crumb, italian breadcrumb, italian bread crumb, seasoned breadcrumb, seasoned bread crumb
18079 panko, panko breadcrumb, panko bread crumb | cup=60
18069 fresh breadcrumb, fresh bread crumb | cup=45
18173 graham cracker, graham cracker crumb | piece=14 sheet=14 cup=84
18228 saltine, saltine cracker, saltine cracker crumb | piece=3 cup=70
18166 oreo, oreo cookie, chocolate sandwich cookie | piece=12
18423 ladyfinger, sponge finger | piece=11
18242 crouton
18360 taco shell, hard taco shell | piece=13
18368 wonton wrapper | piece=8
18337 puff pastry | sheet=245
18338 filo, phyllo, filo pastry, phyllo dough | sheet=19
18945 pie crust, shortcrust pastry | piece=229
`;

/** A bean's bare name is left out: it may be dry or cooked, and one has three times the energy of the other. */
export const PULSES = `
16056 dried chickpea, dried garbanzo bean
16057 cooked chickpea, cooked garbanzo bean
16360 canned chickpea, canned garbanzo bean | can=420
16014 dried black bean
16015 cooked black bean
16018 canned black bean | can=420
16027 dried kidney bean, dried red kidney bean
16028 cooked kidney bean, cooked red kidney bean
16029 canned kidney bean, canned red kidney bean | can=420
16049 dried white bean, dried cannellini bean, dried navy bean, dried haricot bean, dried great northern bean
16050 cooked white bean, cooked cannellini bean, cooked navy bean, cooked haricot bean, cooked great northern bean
16026 canned white bean, canned cannellini bean, canned navy bean, canned haricot bean, canned great northern bean | can=420
16042 dried pinto bean, dried borlotti bean
16043 cooked pinto bean, cooked borlotti bean
16044 canned pinto bean, canned borlotti bean | can=420
16072 cooked butter bean, cooked lima bean
16073 canned butter bean, canned lima bean | can=420
16103 refried bean | can=454
16006 baked bean | can=415
16069 lentil, green lentil, brown lentil, puy lentil, black lentil
16144 red lentil, split red lentil
16070 cooked lentil, cooked green lentil, cooked brown lentil, cooked red lentil
16085 split pea, yellow split pea, green split pea
16427 tofu | block=396
16426 firm tofu, extra firm tofu | block=396
16127 silken tofu | block=340 cup=248
16114 tempeh | block=227
16222 soy milk, soya milk, soymilk
`;

export const NUTS_AND_OILS = `
12061 almond | piece=1.2 handful=28
12061 sliced almond, flaked almond, slivered almond | cup=100
12062 ground almond, almond flour, almond meal | cup=100
12195 almond butter
14091 almond milk | cup=240
12155 walnut, walnut half | piece=2 cup=117 handful=28
12142 pecan, pecan half, pecan nut | piece=1.4 handful=28
12087 cashew, cashew nut | cup=137 handful=28
12120 hazelnut | piece=1.4 cup=135
12151 pistachio, pistachio nut
12147 pine nut
12131 macadamia, macadamia nut
12135 mixed nut, nut | handful=28
16087 peanut | handful=28
16098 peanut butter
12023 sesame seed, sesame, white sesame seed, black sesame seed
12166 tahini, tahini paste, sesame paste
12036 sunflower seed | cup=140
12014 pumpkin seed, pepita
12006 chia seed, chia | cup=170
12220 flaxseed, flax seed, linseed, golden linseed, golden flaxseed
12220 ground flaxseed, ground flax seed, ground flax, flaxseed meal | cup=112
12012 hemp seed, hemp heart
02033 poppy seed
12108 desiccated coconut, shredded coconut, coconut flake, flaked coconut, dried coconut | cup=85
12179 sweetened shredded coconut, sweetened coconut, sweetened flaked coconut, sweetened coconut flake
12118 coconut milk | can=400
12115 coconut cream | can=400
12119 coconut water
04053 olive oil, extra virgin olive oil, virgin olive oil, evoo, light olive oil | drizzle=7 glug=20 splash=7
04044 oil, vegetable oil, cooking oil, neutral oil, soybean oil | drizzle=7 glug=20 splash=7
04582 canola oil, rapeseed oil
04506 sunflower oil
04042 peanut oil, groundnut oil
04058 sesame oil, sesame seed oil | drizzle=5
04047 coconut oil, virgin coconut oil
04581 avocado oil
04679 cooking spray, nonstick cooking spray
04002 lard
04031 shortening, vegetable shortening
`;

export const BAKING = `
19335 sugar, white sugar, granulated sugar, caster sugar, golden caster sugar, superfine sugar, cane sugar | cup=200
19334 brown sugar, light brown sugar, dark brown sugar, muscovado sugar, light brown soft sugar | cup=220
19334 coconut sugar, palm sugar | cup=180
19908 demerara sugar, turbinado sugar, raw sugar
19336 powdered sugar, icing sugar, confectioners sugar, confectioner's sugar
19296 honey, runny honey, clear honey | drizzle=10
19353 maple syrup
19912 agave, agave syrup, agave nectar
19350 corn syrup, light corn syrup, golden syrup
19304 molasses, treacle, black treacle
19297 jam, strawberry jam, raspberry jam, fruit preserve, grape jam, cherry jam, blackberry jam, plum jam
19719 apricot jam, apricot preserve
19303 marmalade, orange marmalade
19165 cocoa, cocoa powder, cacao powder, dutch process cocoa, dutch process cocoa powder, dark cocoa powder, black cocoa powder, baking cocoa, dutch processed cocoa powder
19904 dark chocolate, bittersweet chocolate | square=10 bar=100 cup=170
19080 chocolate chip, semisweet chocolate, semi sweet chocolate, semisweet chocolate chip, semi sweet chocolate chip, dark chocolate chip, chocolate | cup=168
19120 milk chocolate, milk chocolate chip | cup=168
19087 white chocolate, white chocolate chip | cup=170
19078 unsweetened chocolate, baking chocolate
19125 nutella, chocolate hazelnut spread | cup=296
19116 marshmallow | piece=7.2
18369 baking powder
18372 baking soda, bicarbonate of soda, bicarb, sodium bicarbonate
18373 cream of tartar
18375 yeast, dried yeast, active dried yeast, instant yeast, fast action yeast | packet=7 sachet=7 envelope=7 package=7
18374 fresh yeast
19177 gelatin, gelatine, gelatin powder | envelope=7 packet=7 sachet=7 sheet=2 leaf=2 cup=150
`;
