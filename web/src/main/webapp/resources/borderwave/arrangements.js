/* The areas of an arrangement: shown on its page, and drawn in its form. The typed corners are what is saved. */
(() => {
  'use strict';

  const STYLES = {IRELAND: {color: '#17663a'}, UNITED_KINGDOM: {color: '#0b5cad', dashArray: '8 8'}};
  const FIT = {padding: [50, 50], maxZoom: 11, animate: false};
  const pair = position => [position.latitudeDeg, position.longitudeDeg];

  Maps.register('areas', (map, directions) => {
    map.fitBounds(directions.flatMap(({area}) => [...area.corners, ...area.cells.map(cell => cell.position)]).map(pair), FIT);
    for (const {from, area} of directions) {
      L.polygon(area.corners.map(pair), {...STYLES[from], fillOpacity: 0.08, interactive: false}).addTo(map);
      area.cells.forEach(cell =>
        L.circleMarker(pair(cell.position), {color: STYLES[from].color, radius: 6, fillOpacity: 1})
          .bindTooltip(Maps.text(cell.title))
          .addTo(map));
    }
  });

  Maps.register('area-editor', (map, data, element) => {
    const direction = element.closest('.direction');
    const field = direction.querySelector('textarea');
    const layers = L.layerGroup().addTo(map);
    const lines = () => field.value.split('\n').filter(line => line.trim());

    // Only decimal degrees are drawn as they are typed. The server also reads minutes and seconds.
    const corners = () => lines()
      .map(line => line.replaceAll('−', '-').trim().split(/[,;\s]+/).map(Number))
      .filter(corner => corner.length === 2 && corner.every(degrees => Math.abs(degrees) <= 90));

    function draw() {
      layers.clearLayers();
      L.polygon(corners(), {color: '#12355b', fillOpacity: 0.12, interactive: false}).addTo(layers);
      corners().forEach(corner => L.circleMarker(corner, {color: '#12355b', radius: 4, fillOpacity: 1, interactive: false}).addTo(layers));
    }

    function write(changed) {
      field.value = changed.join('\n');
      draw();
    }

    function fit() {
      if (corners().length > 2) {
        map.fitBounds(corners(), FIT);
      }
      draw();
    }

    map.doubleClickZoom.disable();
    map.on('click', ({latlng}) => write([...lines(), `${latlng.lat.toFixed(4)}, ${latlng.lng.toFixed(4)}`]));
    direction.querySelector('[data-undo]').addEventListener('click', () => write(lines().slice(0, -1)));
    field.addEventListener('input', draw);
    field.addEventListener('change', fit);
    fit();
  });
})();
