/* Which terrain tiles are held, and which tiles of land are not. */
Maps.register('terrain', (map, tiles) => {
  'use strict';

  const name = ({southDeg, westDeg}) =>
    `N${southDeg}${westDeg < 0 ? 'W' : 'E'}${String(Math.abs(westDeg)).padStart(3, '0')}`;
  const draw = (list, state, style) => list.forEach(tile =>
    L.rectangle([[tile.southDeg, tile.westDeg], [tile.southDeg + 1, tile.westDeg + 1]], style)
      .bindTooltip(Maps.text(`${name(tile)}: ${state}`))
      .addTo(map));

  map.setMinZoom(4);
  map.fitBounds([[49, -11], [61, 2]], {animate: false});
  draw(tiles.missing, 'missing', {color: '#b3261e', weight: 1, dashArray: '3 4', fillOpacity: 0});
  draw(tiles.held, 'held', {color: '#17663a', weight: 1, fillOpacity: 0.35});
});
