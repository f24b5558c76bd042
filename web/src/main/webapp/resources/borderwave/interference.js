/* The map of a report of interference: the place, and the viewer's own likeliest sites. */
Maps.register('interference', (map, report) => {
  'use strict';
  const SITE = {radius: 6, color: '#fff', weight: 2, fillColor: '#12355b', fillOpacity: 1};
  const PLACE = {radius: 7, color: '#b3261e', weight: 3, fillColor: '#fff', fillOpacity: 1, interactive: false};
  const [likeliest] = report.cells;
  map.fitBounds([report.at, likeliest?.at ?? report.at], {padding: [90, 60], maxZoom: likeliest ? 11.5 : 10, animate: false});
  report.cells.forEach(cell => {
    const direction = cell.at[0] > report.at[0] ? 'top' : 'bottom';
    L.circleMarker(cell.at, SITE).bindTooltip(Maps.text(cell.label), {permanent: cell === likeliest, direction, opacity: 1}).addTo(map);
  });
  const direction = likeliest?.at[0] > report.at[0] ? 'bottom' : 'top';
  L.circleMarker(report.at, PLACE).bindTooltip(Maps.text(report.place), {permanent: true, direction, opacity: 1}).addTo(map);
});
