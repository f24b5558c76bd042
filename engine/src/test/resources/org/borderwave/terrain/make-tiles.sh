#!/bin/sh
# Writes the invented test tiles beside this script, with GDAL as an independent encoder.
# The post in column c and row r is 100 + 3c + 2r + (7cr mod 13) metres high; that at 40, 60 is a void.
set -eu
cd "$(dirname "$0")"
awk 'BEGIN {
  print "ncols 80\nnrows 120\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value 7777"
  for (r = 0; r < 120; r++) for (c = 0; c < 80; c++)
    printf "%d%s", c == 40 && r == 60 ? 7777 : 100 + 3 * c + 2 * r + (7 * c * r) % 13, c == 79 ? "\n" : " "
}' >grid.asc
tile() { name=$1; shift; gdal_translate -q --config GDAL_PAM_ENABLED NO "$@" grid.asc "$name"; }
points='-a_srs EPSG:4326 -mo AREA_OR_POINT=Point -a_ullr -7.00625 55.004166666666667 -6.00625 54.004166666666667'
tile like-copernicus.tif $points -ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=64
tile lzw-big-endian.tif $points -ot Int16 -co COMPRESS=LZW -co ENDIANNESS=BIG -co BLOCKYSIZE=100
tile bigtiff.tif $points -ot UInt16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BIGTIFF=YES
tile areas.tif -a_srs EPSG:4326 -a_ullr -7 55 -6 54 -ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2
tile projected.tif -a_srs EPSG:2157 -a_ullr 600000 800000 608000 788000 -ot Int16 -outsize 4 4
tile half-degree.tif -a_srs EPSG:4326 -a_ullr -7 55 -6.5 54.5 -ot Int16 -outsize 20 20
rm grid.asc
