export const DAIRY = `
01123 egg, hen's egg | piece=50 small=38 large=50 cup=243
01124 egg white, liquid egg white | piece=33 large=33
01125 egg yolk, yolk | piece=17 large=17
01129 cooked egg, hard cooked egg, soft cooked egg | piece=50 large=50
01001 butter, salted butter | stick=113 knob=15 cup=227
01145 unsalted butter | stick=113 knob=15 cup=227
01003 ghee, clarified butter
04610 margarine, vegan butter | stick=113 cup=227
01077 milk, whole milk, cow's milk
01079 lowfat milk
01082 1% milk, 1% lowfat milk
01085 nonfat milk
01102 chocolate milk
01088 buttermilk, lowfat buttermilk
01096 evaporated milk | can=369 cup=252
01095 condensed milk, sweetened condensed milk | can=397
01091 milk powder, dried milk, nonfat milk powder, nonfat dried milk, nonfat dried milk powder
01090 whole milk powder
01053 heavy cream, cream, whipping cream, heavy whipping cream, thickened cream | cup=238
01050 single cream, light cream, cooking cream
01052 creme fraiche | cup=239
01049 half and half
01054 whipped cream
01056 sour cream, soured cream | dollop=30 cup=230
01178 lowfat sour cream, light sour cream | cup=230
01116 yogurt, whole milk yogurt | cup=245
01117 lowfat yogurt | cup=245
01118 nonfat yogurt | cup=245
01119 vanilla yogurt | cup=245
19293 frozen yogurt | cup=144
01293 greek yogurt, greek style yogurt, whole milk greek yogurt | cup=245
01287 lowfat greek yogurt | cup=245
01256 nonfat greek yogurt, skyr | cup=245
01009 cheddar, cheddar cheese, cheese | cup=113 slice=28 handful=30
01260 lowfat cheddar, lowfat cheddar cheese, lowfat cheese | cup=113
01026 mozzarella, mozzarella cheese, whole milk mozzarella, buffalo mozzarella | ball=125 slice=28
01029 lowfat mozzarella, lowfat mozzarella cheese, low moisture mozzarella | cup=113
01033 parmesan, parmesan cheese, parmigiano reggiano, parmigiano, grana padano | cup=100 handful=20
01038 pecorino, pecorino romano, romano cheese, pecorino cheese, pecorino romano cheese | cup=100
01019 feta, feta cheese | block=200
01017 cream cheese, soft cheese | block=227 package=227
43274 lowfat cream cheese, light cream cheese
01186 nonfat cream cheese | cup=240
01012 cottage cheese | cup=225
01015 lowfat cottage cheese
01014 nonfat cottage cheese | cup=226
01036 ricotta, ricotta cheese, whole milk ricotta
01037 lowfat ricotta, lowfat ricotta cheese
01159 goat cheese, goat's cheese, chevre | cup=140
01004 blue cheese, gorgonzola, stilton | cup=135
01006 brie
01023 gruyere, gruyere cheese, comte | cup=108
01040 swiss cheese, emmental, emmentaler | cup=108 slice=28
01022 gouda, gouda cheese | cup=113 slice=28
01025 monterey jack, monterey jack cheese, jack cheese, pepper jack, pepper jack cheese, pepperjack cheese | cup=113 slice=28
01035 provolone, provolone cheese | slice=28
01251 mexican cheese, mexican cheese blend, mexican blend cheese
01042 american cheese, processed cheese, american processed cheese | slice=21
01267 cotija, cotija cheese | cup=120
01228 queso fresco
19095 vanilla ice cream, ice cream | scoop=66 cup=132
14058 whey protein, whey protein powder, protein powder, whey, vanilla protein powder, vanilla whey protein powder, chocolate protein powder | scoop=30 cup=96
`;

export const MEAT = `
05062 chicken breast, chicken breast fillet, chicken fillet, chicken breast half | piece=200 small=150 large=272 cup=140
05062 chicken tender, chicken tenderloin | piece=50 cup=140
05062 chicken cutlet, chicken breast cutlet | piece=115
05096 chicken thigh, chicken thigh fillet | piece=110
05091 skin on chicken thigh, boneless skin on chicken thigh | piece=150
05091 bone in chicken thigh, bone in skin on chicken thigh, skin on bone in chicken thigh | piece=200 edible=0.8
05066 chicken drumstick, drumstick | piece=130 edible=0.67
05075 chicken leg, chicken leg quarter | piece=340 edible=0.73
05100 chicken wing | piece=100 edible=0.54
05006 whole chicken, roasting chicken | piece=1600 edible=0.68
05011 chicken, chicken meat | cup=225
05013 cooked chicken, rotisserie chicken, shredded chicken, roast chicken, roasted chicken
05064 cooked chicken breast, grilled chicken breast, roasted chicken breast | piece=172
05332 ground chicken | cup=225
05305 ground turkey | cup=225
05665 lean ground turkey | cup=225
05219 turkey breast
07081 deli turkey, deli turkey breast | slice=16
07254 turkey bacon | piece=16 slice=16 strip=16
07955 turkey sausage | piece=57
23572 ground beef, ground chuck, hamburger meat, mince | cup=225
23562 lean ground beef | cup=225
23557 extra lean ground beef | cup=225
23093 beef, stewing beef, beef stew meat, stew meat, stewing steak, braising steak
13809 beef chuck, chuck roast, beef chuck roast, chuck steak
13929 sirloin, sirloin steak, steak, beef steak, beef sirloin, top sirloin, rump steak | piece=225
13970 flank steak, beef flank steak
23230 ribeye, ribeye steak, rib eye steak | piece=290
13803 brisket, beef brisket
13917 beef tenderloin, fillet steak, beef fillet, fillet mignon
23128 beef short rib, short rib
07043 roast beef, deli roast beef | slice=14
10219 ground pork | cup=225
10020 pork loin, pork
10062 pork chop, pork loin chop | piece=185
10060 pork tenderloin, pork fillet | piece=450
10080 pork shoulder, pork butt
10005 pork belly
10088 pork rib, spare rib, sparerib, pork spare rib, pork sparerib | edible=0.7
10123 bacon, streaky bacon, smoked bacon, pancetta, lardon, bacon lardon | piece=28 slice=28 strip=28 rasher=28
10862 cooked bacon | piece=11.5 slice=11.5 strip=11.5 cup=80
07029 ham, cooked ham, deli ham | slice=28 cup=140
10141 prosciutto, parma ham, serrano ham | slice=15
07063 sausage, pork sausage, sausage meat, breakfast sausage, ground sausage, sausage patty, sausage link, ground pork sausage | piece=57 cup=225
07036 italian sausage, sweet italian sausage, hot italian sausage | piece=113
07019 chorizo, chorizo sausage | piece=60
07970 kielbasa, kielbasa sausage, smoked sausage, polish sausage
07013 bratwurst, bratwurst sausage | piece=85
10130 canadian bacon, back bacon | piece=28 slice=28
07057 pepperoni | slice=2 cup=138
07071 salami | slice=10
17224 ground lamb | cup=225
17330 ground bison | cup=225
17011 lamb, leg of lamb, lamb leg
17035 lamb shoulder
`;

export const FISH = `
15236 salmon, salmon fillet, salmon steak | piece=170
15077 smoked salmon | slice=20
15015 cod, cod fillet, white fish, white fish fillet | piece=170
15033 haddock, haddock fillet | piece=170
15261 tilapia, tilapia fillet | piece=116
15036 halibut, halibut fillet | piece=170
15091 sea bass, sea bass fillet | piece=129
15240 trout, trout fillet, rainbow trout | piece=79
15046 mackerel, mackerel fillet | piece=112
15121 tuna, canned tuna, tuna in water | can=120 cup=154
15119 tuna in oil, tuna in olive oil | can=120
15127 tuna steak, fresh tuna, ahi tuna | piece=170
15002 anchovy, anchovy fillet, anchovy in oil, anchovy fillet in oil | piece=4 can=45
15088 canned sardine | can=92
15270 shrimp, prawn, king prawn, tiger prawn | piece=12 cup=145
15271 cooked shrimp, cooked prawn | piece=9 cup=145
15172 scallop, sea scallop | piece=30
15175 squid, calamari
15140 crab meat, crabmeat
`;
