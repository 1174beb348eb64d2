import type { Words } from "../../language/word-list";

/** Makers and shops. Before a food's name, one of these does not change the food. */
export const BRANDS: Words = `
  Morton, Morton's, Diamond Crystal, Saxa, Redmond, McCormick, Schwartz, Lawry's, Penzeys, Spice Islands,
  Simply Organic, Badia, MasterFoods, MDH, Everest, Shan, Tony Chachere's, Zatarain's, Kikkoman, Yamasa,
  San-J, Lee Kum Kee, Pearl River Bridge, Amoy, Blue Dragon, Huy Fong, Mae Ploy, Maesri, Thai Kitchen, Aroy-D,
  Chaokoh, Megachef, Red Boat, Three Crabs, Kadoya, Marukan, Mizkan, S&B, Sempio, Patak's, Sharwood's, Heinz,
  Hellmann's, Hellman's, Best Foods, Duke's, Kraft, French's, Colman's, Maille, Lea & Perrins,
  Lea and Perrins, Sarson's, Hidden Valley, Wish-Bone, Sweet Baby Ray's, Stubb's, Newman's Own,
  Primal Kitchen, Bragg, Bragg's, Vlasic, Claussen, Mezzetta, Goya, Old El Paso, Ortega, Herdez, La Costena,
  Knorr, Kallo, Massel, Swanson, Campbell's, Progresso, College Inn, Pacific Foods, Hunt's, Del Monte, Dole,
  Libby's, Muir Glen, Mutti, Cirio, Cento, Napolina, Contadina, Rao's, Prego, Classico, Dolmio, Bertolli,
  Filippo Berio, Colavita, Mazola, Wesson, Barilla, De Cecco, Ronzoni, Buitoni, Rummo, Garofalo, Tilda,
  Uncle Ben's, Ben's Original, Lundberg, Bush's, Green Giant, Birds Eye, McCain, Ore-Ida, King Arthur,
  Bob's Red Mill, Gold Medal, Pillsbury, White Lily, Caputo, Allinson's, Doves Farm, McDougalls,
  Arrowhead Mills, Betty Crocker, Duncan Hines, Dr. Oetker, Arm & Hammer, Clabber Girl, Rumford,
  Fleischmann's, Red Star, SAF, Argo, Domino, C&H, Tate & Lyle, Billington's, Silver Spoon, Lyle's,
  Nielsen-Massey, Wilton, Ghirardelli, Guittard, Valrhona, Callebaut, Lindt, Cadbury, Cadbury's, Hershey's,
  Nestle, Green & Black's, Scharffen Berger, Quaker, Kellogg's, General Mills, Nabisco, Keebler, McVitie's,
  Arnott's, Pepperidge Farm, Jus-Rol, Warburtons, Hovis, Smucker's, Bonne Maman, Skippy, Planters,
  Blue Diamond, Ocean Spray, Tropicana, Land O'Lakes, Kerrygold, Lurpak, Plugra, Tillamook, Sargento, Cabot,
  Galbani, BelGioioso, Cathedral City, Arla, Amul, Organic Valley, Breakstone's, Fage, Chobani, Danone,
  Dannon, Yoplait, Stonyfield, Yeo Valley, Oscar Mayer, Hormel, Jimmy Dean, Johnsonville, Hillshire Farm,
  Tyson, Perdue, Butterball, Boar's Head, StarKist, Bumble Bee, John West, Schweppes, Fever-Tree,
  Trader Joe's, Whole Foods, Kirkland, Kirkland Signature, Costco, Kroger, Wegmans, Publix, Safeway, Walmart,
  Great Value, Tesco, Sainsbury's, Waitrose, Asda, Morrisons, Marks & Spencer, M&S, Aldi, Lidl, Ocado, Coles,
  Woolworths`;
