/* The maps of one station: its worst points, and the picker of the station form. */
(() => {
  'use strict';

  const BOTH_ISLANDS = L.latLngBounds([49, -11.5], [61, 2.5]);
  const SITE = {radius: 7, color: '#fff', weight: 2, fillColor: '#12355b', fillOpacity: 1, interactive: false};
  const WORST = {radius: 5, color: '#b3261e', weight: 3, fillColor: '#fff', fillOpacity: 1, interactive: false};
  const BANDS = [
    ['#8c0d25', 'Over by more than 6 dB'], ['#f07c1b', 'Over by up to 6 dB'],
    ['#63b8e8', 'Within by less than 6 dB'], ['#1f5fae', 'Within by 6 dB or more'],
  ];
  const LABEL_OFFSETS = {top: [0, -5], bottom: [0, 5], right: [6, 0], left: [-6, 0]};

  function drawAzimuth(map, at, azimuthDeg) {
    const wedge = L.polygon([], {stroke: false, fillColor: '#12355b', fillOpacity: 0.25, interactive: false}).addTo(map);
    const place = () => {
      const centre = map.latLngToLayerPoint(at);
      const tip = turn => {
        const angle = (azimuthDeg + turn) * Math.PI / 180;
        return map.layerPointToLatLng(centre.add([36 * Math.sin(angle), -36 * Math.cos(angle)]));
      };
      wedge.setLatLngs([at, tip(-25), tip(0), tip(25)]);
    };
    map.on('zoomend', place);
    place();
  }

  /** Across the path, so as not to hide the station, and on alternate sides, since worst points lie close together. */
  function labelSide(map, from, to, index) {
    const path = map.project(to).subtract(map.project(from));
    const sides = Math.abs(path.x) < Math.abs(path.y) ? ['right', 'left'] : path.y > 0 ? ['bottom', 'top'] : ['top', 'bottom'];
    return sides[index % 2];
  }

  Maps.register('cell', (map, cell) => {
    if (cell.worst.length) {
      map.fitBounds([cell.at, ...cell.worst.map(point => point.at)], {padding: [80, 60], maxZoom: 12, animate: false});
    } else {
      map.setView(cell.at, 7.5, {animate: false});
    }
    // The worst are drawn last, so that nothing hides them.
    for (const stretch of cell.stretches.sort((one, other) => other.band - one.band)) {
      const [color, meaning] = BANDS[stretch.band];
      L.polyline(stretch.points, {color, weight: stretch.deciding ? 6 : 2.5}).bindTooltip(meaning, {sticky: true}).addTo(map);
    }
    if (cell.azimuthDeg !== null) {
      drawAzimuth(map, cell.at, cell.azimuthDeg);
    }
    cell.worst.forEach(point => L.polyline([cell.at, point.at], {color: '#b3261e', weight: 1, interactive: false}).addTo(map));
    L.circleMarker(cell.at, SITE).addTo(map);
    cell.worst.forEach((point, index) => {
      const direction = labelSide(map, cell.at, point.at, index);
      L.circleMarker(point.at, WORST)
        .bindTooltip(Maps.text(point.label), {permanent: true, direction, opacity: 1, offset: LABEL_OFFSETS[direction]})
        .addTo(map);
    });
  });

  Maps.register('picker', (map, data, element) => {
    const marker = L.circleMarker([0, 0], SITE);
    // Looked up each time, because a failed save replaces the fields.
    const fields = () => ['latitude', 'longitude'].map(name => document.getElementById(`${element.closest('form').id}:${name}`));
    const follow = () => {
      const at = fields().map(field => (field.value.trim() ? Number(field.value.replace('−', '-').replace(',', '.')) : NaN));
      if (at.every(Number.isFinite) && BOTH_ISLANDS.contains(at)) {
        marker.setLatLng(at).addTo(map);
        map.setView(at, Math.max(map.getZoom(), 9), {animate: false});
      } else {
        marker.remove();
      }
    };
    map.on('click', ({latlng}) => {
      const [latitude, longitude] = fields();
      latitude.value = latlng.lat.toFixed(5);
      longitude.value = latlng.lng.toFixed(5);
      marker.setLatLng(latlng).addTo(map);
    });
    document.addEventListener('change', event => fields().includes(event.target) && follow());
    follow();
  });
})();
