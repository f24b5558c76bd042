/* Towns for finding one's way: name, latitude, longitude, and the zoom from which each is shown. */
window.TOWNS = [
  ['Dublin', 53.35, -6.26, 5], ['Belfast', 54.597, -5.93, 5], ['Cork', 51.899, -8.476, 5], ['Galway', 53.272, -9.051, 5],
  ['Glasgow', 55.861, -4.25, 5], ['Liverpool', 53.408, -2.992, 5], ['Cardiff', 51.482, -3.179, 5], ['London', 51.507, -0.128, 5],
  ['Derry/Londonderry', 54.997, -7.309, 7], ['Limerick', 52.664, -8.627, 7], ['Waterford', 52.259, -7.11, 7],
  ['Sligo', 54.27, -8.472, 7], ['Dundalk', 54.004, -6.402, 7], ['Enniskillen', 54.344, -7.639, 7], ['Athlone', 53.423, -7.94, 7],
  ['Holyhead', 53.309, -4.633, 7], ['Douglas', 54.152, -4.486, 7], ['Stranraer', 54.903, -5.025, 7], ['Wexford', 52.337, -6.463, 7],
  ['Letterkenny', 54.95, -7.737, 8], ['Omagh', 54.6, -7.303, 8], ['Newry', 54.176, -6.338, 8], ['Armagh', 54.35, -6.653, 8],
  ['Monaghan', 54.249, -6.968, 8], ['Cavan', 53.991, -7.361, 8], ['Coleraine', 55.132, -6.668, 8], ['Donegal', 54.654, -8.11, 8],
  ['Drogheda', 53.718, -6.348, 8], ['Ballymena', 54.864, -6.276, 8], ['Campbeltown', 55.425, -5.607, 8], ['Fishguard', 51.994, -4.976, 8],
  ['Strabane', 54.827, -7.463, 9], ['Buncrana', 55.137, -7.455, 9], ['Limavady', 55.051, -6.946, 9], ['Moville', 55.189, -7.04, 9],
  ['Ballybofey', 54.8, -7.782, 9], ['Castlederg', 54.708, -7.594, 9], ['Ballyshannon', 54.503, -8.19, 9],
  ['Manorhamilton', 54.306, -8.177, 9], ['Lisnaskea', 54.253, -7.443, 9], ['Clones', 54.179, -7.232, 9], ['Belturbet', 54.101, -7.448, 9],
  ['Aughnacloy', 54.414, -6.976, 9], ['Dungannon', 54.504, -6.767, 9], ['Castleblayney', 54.12, -6.737, 9],
  ['Crossmaglen', 54.077, -6.608, 9], ['Carrickmacross', 53.977, -6.719, 9], ['Warrenpoint', 54.101, -6.251, 9],
  ['Kilkeel', 54.062, -6.003, 9], ['Downpatrick', 54.328, -5.715, 9], ['Larne', 54.851, -5.816, 9], ['Ballycastle', 55.203, -6.25, 9],
];
