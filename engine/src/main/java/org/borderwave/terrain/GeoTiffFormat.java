package org.borderwave.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** One-degree GeoTIFF tiles of heights, such as those of Copernicus. The tags say where a tile lies, not its name. */
final class GeoTiffFormat implements TileFormat {
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NODATA = 42113;
    /** Anything lower marks a void, declared or not. */
    private static final float LOWEST_M = -999;

    private static final float HIGHEST_M = 9000;

    @Override
    public boolean accepts(String fileName) {
        return fileName.endsWith(".tif") || fileName.endsWith(".tiff");
    }

    @Override
    public Optional<TileKey> keyOf(Path file) throws IOException {
        try {
            TiffTags tags = tags(file);
            TiffRaster raster = new TiffRaster(tags);
            return Optional.of(
                    GeoTiffFrame.of(tags, raster.columns, raster.rows).key());
        } catch (IndexOutOfBoundsException e) {
            throw cutShort(e);
        }
    }

    @Override
    public Posts read(Path file) throws IOException {
        try {
            TiffTags tags = tags(file);
            TiffRaster raster = new TiffRaster(tags);
            GeoTiffFrame frame = GeoTiffFrame.of(tags, raster.columns, raster.rows);
            if (tags.text(GDAL_METADATA).matches("(?s).*role=\"(scale\">(?!1<)|offset\">(?!0<)).*")) {
                throw new IOException("its heights are stored with a scale or an offset. Save them as plain metres");
            }
            float noData = noData(tags.text(GDAL_NODATA));
            float[] heightsM = raster.samples();
            for (int i = 0; i < heightsM.length; i++) {
                if (heightsM[i] == noData || heightsM[i] <= LOWEST_M) {
                    heightsM[i] = Float.NaN;
                } else if (heightsM[i] > HIGHEST_M) {
                    throw new IOException("it holds the value " + heightsM[i] + ", which is no height in metres");
                }
            }
            return frame.posts(heightsM);
        } catch (IndexOutOfBoundsException e) {
            throw cutShort(e);
        }
    }

    private static TiffTags tags(Path file) throws IOException {
        if (Files.size(file) > TileStore.MOST_BYTES) {
            throw new IOException(TileStore.TOO_LARGE);
        }
        return new TiffTags(Files.readAllBytes(file));
    }

    private static float noData(String text) {
        try {
            return Float.parseFloat(text);
        } catch (NumberFormatException noneOrNan) {
            return Float.NaN;
        }
    }

    private static IOException cutShort(IndexOutOfBoundsException cause) {
        IOException failure = new EOFException();
        failure.initCause(cause);
        return failure;
    }
}
