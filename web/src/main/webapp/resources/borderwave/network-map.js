/* The filtered register on one canvas. Each standing has a shape of its own as well as a colour. */
(() => {
  'use strict';

  const SIZE = 18;
  const REACH = 10;
  const polygon = (...points) => path => {
    points.forEach(([x, y]) => path.lineTo(x, y));
    path.closePath();
  };
  const circle = radius => path => path.arc(0, 0, radius, 0, 2 * Math.PI);
  const MARKS = {
    COORDINATION_REQUIRED: ['#b3261e', polygon([0, -7], [7, 6], [-7, 6])],
    REFUSED: ['#5c0f0a', polygon([-7, -4], [-4, -7], [0, -3], [4, -7], [7, -4], [3, 0], [7, 4], [4, 7], [0, 3], [-4, 7], [-7, 4], [-3, 0])],
    COORDINATION_PENDING: ['#0b5cad', polygon([0, -7], [7, 0], [0, 7], [-7, 0])],
    COORDINATED: ['#17663a', polygon([-5, -5], [5, -5], [5, 5], [-5, 5])],
    COVERED_BY_ARRANGEMENT: ['#00707a', polygon([0, 7], [7, -6], [-7, -6])],
    WITHIN_LIMITS: ['#2e8b57', circle(4.5)],
    NOT_ASSESSED: ['#ffffff', circle(4), '#525e6b'],
  };

  function sprite(standing) {
    const [fill, trace, outline = '#ffffff'] = MARKS[standing];
    const canvas = Object.assign(document.createElement('canvas'), {width: 2 * SIZE, height: 2 * SIZE});
    const context = Object.assign(canvas.getContext('2d'), {fillStyle: fill, strokeStyle: outline, lineWidth: 1.2});
    context.setTransform(2, 0, 0, 2, SIZE, SIZE);
    trace(context);
    context.fill();
    context.stroke();
    return canvas;
  }

  // A layer for each station would be too slow, so this renderer paints them all itself after each move.
  const Marks = L.Canvas.extend({
    _draw() {
      const {stations, sprites} = this.options;
      const scale = this._map.options.crs.scale(this._map.getZoom()) / this._map.options.crs.scale(0);
      const origin = this._map.getPixelOrigin();
      const {min, max} = this._bounds;
      const size = stations.length > 500 && this._map.getZoom() < 9 ? SIZE * 0.6 : SIZE;
      this.drawn = stations.filter(station => {
        station.x = station.world.x * scale - origin.x;
        station.y = station.world.y * scale - origin.y;
        return station.x >= min.x && station.x <= max.x && station.y >= min.y && station.y <= max.y;
      });
      this.drawn.forEach(({standing, x, y}) => this._ctx.drawImage(sprites[standing], x - size / 2, y - size / 2, size, size));
    },

    nearest({x, y}) {
      let best;
      let least = REACH;
      for (const station of this.drawn ?? []) {
        const distance = Math.hypot(station.x - x, station.y - y);
        if (distance <= least) {
          [best, least] = [station, distance];
        }
      }
      return best;
    },
  });

  const count = (number, noun) => `${number.toLocaleString('en-GB')} ${noun}${number === 1 ? '' : 's'}`;

  function show(map, element, {standings, stations: rows}) {
    const figure = element.parentElement;
    const keys = standings.map(name => figure.querySelector(`[data-standing="${name}"]`));
    // The most pressing are painted last, and so lie on top.
    const stations = rows
      .map(([id, lat, lng, standing, cells, name]) => ({id, at: L.latLng(lat, lng), world: map.project([lat, lng], 0), standing, cells, name}))
      .sort((a, b) => b.standing - a.standing);
    for (const standing of new Set(stations.map(station => station.standing))) {
      keys[standing].prepend(sprite(standings[standing]));
      keys[standing].hidden = false;
    }
    if (stations.length) {
      map.fitBounds(L.latLngBounds(stations.map(station => station.at)), {animate: false, padding: [24, 24], maxZoom: 10});
    }
    const marks = new Marks({stations, sprites: standings.map(sprite), padding: 0.3}).addTo(map);

    const tooltip = L.tooltip({direction: 'top', offset: [0, -8]});
    map.on('mousemove', event => {
      const station = marks.nearest(event.layerPoint);
      element.style.cursor = station ? 'pointer' : '';
      if (station) {
        const words = `${station.name}, ${count(station.cells, 'cell')}: ${keys[station.standing].textContent}`;
        tooltip.setLatLng(station.at).setContent(Maps.text(words)).addTo(map);
      } else {
        tooltip.remove();
      }
    });
    map.on('click', event => {
      const station = marks.nearest(event.layerPoint);
      if (station) {
        location.assign(`/stations/view.xhtml?id=${station.id}`);
      }
    });
    const cells = stations.reduce((sum, station) => sum + station.cells, 0);
    return `${count(cells, 'cell')} at ${count(stations.length, 'station')}. A station shows its most pressing cell; choose it to open it.`;
  }

  Maps.register('network', (map, data, element) => {
    fetch(`/map/network${location.search}`)
      .then(response => response.json())
      .then(network => show(map, element, network), () => 'The stations could not be loaded. Reload the page.')
      .then(words => { element.parentElement.querySelector('.network-note').textContent = words; });
  });
})();
