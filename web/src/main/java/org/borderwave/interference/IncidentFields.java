package org.borderwave.interference;

import java.io.Serializable;
import org.borderwave.grid.Degrees;
import org.borderwave.page.Typed;
import org.borderwave.territory.Position;

/** What, where, when and on which frequency, as typed. */
public class IncidentFields implements Serializable {
    private static final long serialVersionUID = 1;

    private String summary = "";
    private String description = "";
    private String place = "";
    private String latitude = "";
    private String longitude = "";
    private String firstSeen = "";
    private String lastSeen = "";
    private String centre = "";
    private String bandwidth = "";

    Incident read(Typed typed) {
        return new Incident(
                summary,
                description,
                place,
                new Position(
                        typed.parsed(
                                "latitude", latitude, "Enter the latitude, or click the map.", Degrees::parseLatitude),
                        typed.parsed(
                                "longitude",
                                longitude,
                                "Enter the longitude, or click the map.",
                                Degrees::parseLongitude)),
                TypedTime.read("firstSeen", firstSeen, typed.faults()),
                lastSeen.isBlank() ? null : TypedTime.read("lastSeen", lastSeen, typed.faults()),
                typed.number("centre", centre, "Enter the centre frequency."),
                typed.number("bandwidth", bandwidth, "Enter the bandwidth, measured or estimated."));
    }

    public String getSummary() {
        return summary;
    }

    public void setSummary(String summary) {
        this.summary = summary;
    }

    public String getDescription() {
        return description;
    }

    public void setDescription(String description) {
        this.description = description;
    }

    public String getPlace() {
        return place;
    }

    public void setPlace(String place) {
        this.place = place;
    }

    public String getLatitude() {
        return latitude;
    }

    public void setLatitude(String latitude) {
        this.latitude = latitude;
    }

    public String getLongitude() {
        return longitude;
    }

    public void setLongitude(String longitude) {
        this.longitude = longitude;
    }

    public String getFirstSeen() {
        return firstSeen;
    }

    public void setFirstSeen(String firstSeen) {
        this.firstSeen = firstSeen;
    }

    public String getLastSeen() {
        return lastSeen;
    }

    public void setLastSeen(String lastSeen) {
        this.lastSeen = lastSeen;
    }

    public String getCentre() {
        return centre;
    }

    public void setCentre(String centre) {
        this.centre = centre;
    }

    public String getBandwidth() {
        return bandwidth;
    }

    public void setBandwidth(String bandwidth) {
        this.bandwidth = bandwidth;
    }
}
