package org.borderwave.stationfile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The headings we know: our own, those of MoU paragraph 6, and those of planning tools. */
final class HeadingNames {
    private static final Map<String, Match> MATCHES = new HashMap<>();

    /** Where several columns match one field, the lowest rank is taken. */
    record Match(StationField field, int rank) {}

    static {
        for (StationField field : StationField.values()) {
            String[] ranks = names(field).split("\\|", -1);
            for (int rank = 0; rank < ranks.length; rank++) {
                for (String name : ranks[rank].split(" ", -1)) {
                    if (!name.isEmpty() && MATCHES.put(name, new Match(field, rank)) != null) {
                        throw new IllegalStateException(name + " has two meanings");
                    }
                }
            }
        }
    }

    private HeadingNames() {}

    static @Nullable Match find(String key) {
        return MATCHES.get(key);
    }

    // Without units, spaces or punctuation; a bar separates one rank from the next.
    private static String names(StationField field) {
        return switch (field) {
            case NAME ->
                "sitename stationname nameofstation|name|site station|siteid stationid sitecode siteref"
                        + " sitereference|enodebname enbname|enodebid enbid enodeb";
            case SECTOR ->
                "sector|sectorid sectorname sectorno sectornumber|transmitter transmittername txid"
                        + "|cell cellname|cellid localcellid";
            case COUNTRY -> "country|countrycode administration";
            case LATITUDE -> "latitude|lat sitelatitude sitelat latituden latitudenorth";
            case LONGITUDE -> "longitude|long lon lng sitelongitude sitelong sitelon longitudee";
            case COORDINATES -> "coordinates|latlong latlon latlng latitudelongitude longitudelatitude longlat lonlat";
            case EAST -> "east easting eastings|x xcoord xcoordinate";
            case NORTH -> "north northing northings|y ycoord ycoordinate";
            case GRID -> "grid|gridsystem coordinatesystem crs epsg";
            case GRID_REFERENCE ->
                "gridreference|gridref ngr igr nationalgridreference osgridref irishgridref irishgridreference"
                        + " irishgrid";
            case GROUND ->
                "ground|groundhamsl groundheight groundheightamsl groundlevel groundelevation groundamsl groundaltitude"
                        + "|siteheight siteheightamsl sitealtitude siteelevation|altitude elevation";
            case HEIGHT ->
                "antennaheight antennaheightagl antheight aerialheight hagl heightagl heightaboveground"
                        + " antennaheightaboveground inuseaeht aeht|height agl";
            case FREQUENCY ->
                "frequency centrefrequency centerfrequency centrefreq centerfreq|dlfrequency downlinkfrequency dlfreq"
                        + " dlcentrefrequency dlcenterfrequency txfrequency txfreq carrierfrequency|freq";
            case EARFCN -> "earfcn|dlearfcn earfcndl downlinkearfcn nrarfcn arfcndl arfcn|channelnumber";
            case BANDWIDTH ->
                "bandwidth|individualchannelbandwidth channelbandwidth channelwidth carrierbandwidth dlbandwidth"
                        + " downlinkbandwidth dlchannelbandwidth|bw channelbw";
            case POWER ->
                "eirp erp|maxeirp maxerp totaleirp totalerp inuseerptotal radiatedpower powereirp powererp"
                        + " eirppower erppower|power maxpower txpower";
            case POWER_UNIT -> "powerunit|powerunits eirpunit";
            case AZIMUTH -> "azimuth|azeofn az azi antennaazimuth azimutheofn|bearing orientation dirmaxerp direction";
            case BEAMWIDTH ->
                "beamwidth|3dbbw 3dbbeamwidth horizontalbeamwidth hbeamwidth horbeamwidth hbw hpbw hwidth"
                        + " azimuthbeamwidth";
            case TILT -> "tilt|downtilt totaltilt totaldowntilt antennatilt";
            case MECHANICAL_TILT ->
                "mechanicaltilt|mechanicaldowntilt mechtilt mechdowntilt mtilt mdt tiltmechanical tiltmech";
            case ELECTRICAL_TILT ->
                "electricaltilt|electricaldowntilt electilt elecdowntilt etilt edt ret tiltelectrical tiltelec";
            case VERTICAL_BEAMWIDTH -> "verticalbeamwidth|vbeamwidth vertbeamwidth vbw vwidth elevationbeamwidth";
            case TECHNOLOGY -> "technology|tech rat radio radioaccesstechnology";
            case DUPLEX -> "duplex|duplexmode duplexing duplexingmethod fddtdd";
            case PCI -> "pci|physicalcellid physicalcellidentity phycellid physcellid";
            case SYNC_FREQUENCY -> "syncfrequency|ssbfrequency ssbfreq ssbcentrefrequency ssbcenterfrequency";
            case ANTENNA_REFERENCE ->
                "antennareference|antennamanufacturerreference antennamodel antennatype antennaname|antenna";
            case POLARISATION -> "polarisation|polarization pol";
            case MODULATION -> "modulation";
            case HCM_HORIZONTAL -> "hcmhorizontal|9xh";
            case HCM_VERTICAL -> "hcmvertical|9xv";
            case PATTERN -> "pattern|antennapattern patternname patternfile antennafile msifile";
            case DECIMAL_MARK -> "";
        };
    }
}
