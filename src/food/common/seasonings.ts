export const HERBS_AND_SPICES = `
02047 salt, sea salt, table salt, fine salt, pink salt, himalayan salt, rock salt, salt and pepper, salt and black pepper, garlic salt, onion salt, celery salt, seasoned salt, seasoning salt
02047 kosher salt, flaky salt, flaky sea salt, sea salt flake | cup=200
02030 black pepper, ground pepper, cracked pepper, peppercorn, black peppercorn, pinch pepper
02032 white pepper
02031 cayenne, cayenne pepper, red pepper flake, chili flake, red chili flake, crushed red pepper, pinch red pepper, dried chili flake, gochugaru, aleppo pepper, korean chili flake
11962 dried chili, dried red chili | piece=0.5
02009 chili powder, red chili powder, ground chili, chipotle powder, ancho chili powder, pinch chili
02028 paprika, smoked paprika, sweet paprika, hot paprika, paprika powder
02014 cumin, cumin seed, cumin powder
02013 coriander seed, ground coriander, coriander powder, pinch coriander
11165 cilantro, coriander, coriander leaf, cilantro leaf | bunch=60 handful=15 sprig=2.2 stalk=2.2 cup=16
02010 cinnamon, cinnamon stick, cinnamon powder | piece=3 stick=3
02025 nutmeg
02011 clove | piece=0.1
02001 allspice, allspice berry
02006 cardamom, cardamom pod, green cardamom, green cardamom pod, cardamom seed | piece=0.2
02021 ground ginger, ginger powder, dried ginger, powdered ginger
02043 turmeric, turmeric powder
02015 curry powder, garam masala
02035 pumpkin pie spice, pumpkin spice, mixed spice
02020 garlic powder, granulated garlic, dried garlic
02026 onion powder, granulated onion
11284 dried onion, onion flake
02024 mustard powder, ground mustard, dried mustard, mustard seed
02018 fennel seed, ground fennel
02005 caraway, caraway seed
02002 anise, aniseed, star anise | piece=1
02037 saffron, saffron thread
02004 bay leaf, bay | piece=0.2
02027 oregano, oregano leaf, italian seasoning, mixed herb, italian herb, herbes de provence | sprig=1
02044 basil, basil leaf, thai basil | piece=0.5 leaf=0.5 sprig=2 bunch=30 handful=12 cup=24
02003 dried basil, pinch basil
11297 parsley, flat leaf parsley, italian parsley, parsley leaf, curly parsley, flatleaf parsley | sprig=1 bunch=60 handful=15
02029 dried parsley, parsley flake
02049 thyme, thyme leaf, thyme sprig | piece=0.8 sprig=0.8 bunch=20
02042 dried thyme, ground thyme, pinch thyme
02063 rosemary, rosemary leaf, rosemary sprig | piece=1.5 sprig=1.5
02036 dried rosemary, pinch rosemary
02038 sage, sage leaf | piece=0.2 sprig=1
02065 mint, mint leaf | piece=0.15 leaf=0.15 sprig=1.5 bunch=30 handful=12
02066 dried mint
02045 dill, dill weed | sprig=0.2 bunch=25 handful=10
02017 dried dill, dried dill weed
11156 chive | bunch=25
02041 tarragon
02023 marjoram
02050 vanilla, vanilla extract, vanilla essence, vanilla bean paste, vanilla paste
02075 taco seasoning
`;

export const SAUCES = `
14411 water, ice, ice water, ice cube, sparkling water, soda water, pasta water, filtered water, seltzer, club soda | cup=240
06194 chicken stock, stock, chicken bone stock, bone stock | can=411 carton=946
06008 beef stock | can=411 carton=946
06700 vegetable stock, veggie stock, veg stock | can=411 carton=946 cup=240
06174 fish stock
06081 stock cube, chicken stock cube, bouillon cube, chicken bouillon cube | piece=10
06076 beef stock cube, beef bouillon cube | piece=10
06080 chicken bouillon, chicken bouillon powder, chicken stock powder, bouillon powder | cube=4 cup=144
06016 cream of chicken soup, condensed cream of chicken soup, cream of chicken | can=298
06043 cream of mushroom soup, condensed cream of mushroom soup, cream of mushroom | can=298
06010 cream of celery soup, condensed cream of celery soup | can=298
06159 condensed tomato soup | can=305 cup=252
06094 onion soup mix | packet=28 envelope=28
16123 soy sauce, soya sauce, light soy sauce, dark soy sauce, shoyu
16124 tamari
06179 fish sauce
06176 oyster sauce
06175 hoisin, hoisin sauce
06112 teriyaki sauce
06971 worcestershire sauce, worcestershire
06168 hot sauce, tabasco, tabasco sauce, hot pepper sauce, buffalo sauce, buffalo wing sauce, pepper sauce
06631 sriracha, sriracha sauce, chili garlic sauce, sambal oelek, sambal, garlic chili sauce
06150 barbecue sauce, bbq sauce
11935 ketchup, tomato ketchup, catsup
02046 mustard, dijon mustard, dijon, yellow mustard, wholegrain mustard, whole grain mustard, english mustard, brown mustard, grainy mustard, spicy brown mustard
04025 mayonnaise, mayo
04641 light mayonnaise, light mayo, lowfat mayonnaise, lowfat mayo
04639 ranch dressing, ranch, ranch salad dressing
04114 italian dressing
43015 caesar dressing
04016 sesame dressing
04135 vinaigrette, vinaigrette dressing
27063 enchilada sauce, red enchilada sauce | can=283
06164 salsa, tomato salsa
06931 marinara, marinara sauce, pasta sauce, spaghetti sauce, pizza sauce | jar=680 cup=257
06626 pesto, basil pesto, green pesto
16112 miso, miso paste, white miso, white miso paste, red miso
16158 hummus, houmous
02055 horseradish
02053 vinegar, white vinegar, distilled vinegar, distilled white vinegar, rice vinegar, rice wine vinegar, malt vinegar, champagne vinegar
02048 cider vinegar, apple cider vinegar
02068 red wine vinegar, white wine vinegar, wine vinegar, sherry vinegar
02069 balsamic vinegar, balsamic
14106 white wine, dry white wine
14096 red wine, dry red wine
14084 wine, cooking wine
14536 sherry, marsala, marsala wine, madeira | cup=236
14057 port, port wine | cup=236
14148 cola, coca cola | can=370
43479 sake, rice wine, shaoxing wine
14003 beer, lager, ale | can=356 bottle=356
14037 vodka, rum, gin, whisky, whiskey, bourbon, brandy, cognac, tequila, dark rum, white rum | shot=42
14209 coffee, brewed coffee, black coffee, strong coffee
14210 espresso | shot=30
14214 instant coffee, espresso powder, instant espresso, instant espresso powder, coffee powder, instant coffee powder, instant coffee granule
`;
