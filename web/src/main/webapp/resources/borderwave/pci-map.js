/* The viewer's own stations that have open PCI findings. */
(() => {
  'use strict';
  const COLLISION = {radius: 8, color: '#b3261e', weight: 4, fillColor: '#fff', fillOpacity: 1};
  const OTHER = {radius: 6, color: '#fff', weight: 1, fillColor: '#12355b', fillOpacity: 1};

  Maps.register('pci', (map, stations) => {
    if (stations.length) {
      map.fitBounds(stations.map(station => station.at), {padding: [40, 40], maxZoom: 9, animate: false});
    }
    // Collisions go last, so that they lie on top.
    for (const station of stations.sort((a, b) => a.collides - b.collides)) {
      L.circleMarker(station.at, station.collides ? COLLISION : OTHER)
        .bindTooltip(Maps.text(`${station.name}: ${station.findings}`))
        .on('click', () => location.assign(`/stations/view.xhtml?id=${station.id}`))
        .addTo(map);
    }
  });
})();
