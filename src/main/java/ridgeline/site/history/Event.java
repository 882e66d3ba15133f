package ridgeline.site.history;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Position;
import ridgeline.gnss.Measurement;
import ridgeline.site.Site;
import ridgeline.stations.AffectedStation;

/** Something that happened to a site. These records are the stored format: rename nothing without a migration. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Event.Planned.class, name = "planned"),
    @JsonSubTypes.Type(value = Event.Changed.class, name = "changed"),
    @JsonSubTypes.Type(value = Event.Surveyed.class, name = "surveyed"),
    @JsonSubTypes.Type(value = Event.Consulted.class, name = "consulted"),
    @JsonSubTypes.Type(value = Event.Drafted.class, name = "drafted"),
    @JsonSubTypes.Type(value = Event.MailTried.class, name = "mail-tried"),
    @JsonSubTypes.Type(value = Event.Notified.class, name = "notified"),
    @JsonSubTypes.Type(value = Event.Bounced.class, name = "bounced"),
    @JsonSubTypes.Type(value = Event.Replied.class, name = "replied"),
    @JsonSubTypes.Type(value = Event.TimesSent.class, name = "times-sent"),
    @JsonSubTypes.Type(value = Event.Measured.class, name = "measured"),
    @JsonSubTypes.Type(value = Event.Queued.class, name = "queued"),
    @JsonSubTypes.Type(value = Event.Registered.class, name = "registered"),
    @JsonSubTypes.Type(value = Event.RegistryConfirmed.class, name = "registry-confirmed"),
    @JsonSubTypes.Type(value = Event.Unregistered.class, name = "unregistered"),
    @JsonSubTypes.Type(value = Event.Answered.class, name = "answered"),
    @JsonSubTypes.Type(value = Event.Unanswered.class, name = "unanswered"),
    @JsonSubTypes.Type(value = Event.Commenced.class, name = "commenced"),
    @JsonSubTypes.Type(value = Event.Retired.class, name = "retired"),
    @JsonSubTypes.Type(value = Event.Corrected.class, name = "corrected"),
    @JsonSubTypes.Type(value = Event.Reconciled.class, name = "reconciled"),
    @JsonSubTypes.Type(value = Event.Renamed.class, name = "renamed"),
    @JsonSubTypes.Type(value = Event.Archived.class, name = "archived"),
    @JsonSubTypes.Type(value = Event.Noted.class, name = "noted"),
    @JsonSubTypes.Type(value = Event.Displaced.class, name = "displaced"),
    @JsonSubTypes.Type(value = Event.Pushed.class, name = "pushed"),
    @JsonSubTypes.Type(value = Event.ClockSetBack.class, name = "clock-set-back"),
    @JsonSubTypes.Type(value = Event.Restored.class, name = "restored"),
    @JsonSubTypes.Type(value = Event.DeviceAdded.class, name = "device-added"),
    @JsonSubTypes.Type(value = Event.DeviceRemoved.class, name = "device-removed"),
    @JsonSubTypes.Type(value = Event.DeviceAnswered.class, name = "device-answered"),
    @JsonSubTypes.Type(value = Event.ClientVerified.class, name = "client-verified"),
    @JsonSubTypes.Type(value = Event.Decided.class, name = "decided"),
    @JsonSubTypes.Type(value = Event.DutiesConfirmed.class, name = "duties-confirmed")
})
public sealed interface Event {
    /** The files that this event keeps as evidence. */
    default List<Attachment> attachments() {
        return List.of();
    }

    /** A station as a notice names it; {@code key} is {@link AffectedStation#key()}. */
    record Addressee(String key, String callSign) {
        public static Addressee of(AffectedStation station) {
            return new Addressee(station.key(), station.callSign());
        }

        @Override
        public String toString() {
            return callSign;
        }
    }

    record Planned(String name, Plan plan, boolean practice) implements Event {}

    /**
     * A whole new plan.
     *
     * @param moved the radio has been relocated, which ends its service until it commences again
     * @param already true where what changed corrects the record of the radio as it is; otherwise absent
     */
    record Changed(Plan plan, boolean moved, @Nullable Boolean already) implements Event {
        public Changed(Plan plan, boolean moved) {
            this(plan, moved, null);
        }

        public boolean corrects() {
            return Boolean.TRUE.equals(already);
        }
    }

    record Surveyed(Survey survey) implements Event {
        @Override
        public List<Attachment> attachments() {
            Survey.Search search = survey.search();
            return search == null || search.outlines() == null ? List.of() : List.of(search.outlines());
        }
    }

    /**
     * The database check of 15.709(g)(1)(ii)(A). Make one with {@link Site#consultation}.
     *
     * @param ownHaatM Ridgeline's HAAT at the time, against which {@code databaseHaatM} is carried to later heights
     * @param aglM the mast that it was about; absent in format 1, where that is the one then planned
     * @param confirmed true where the installer has confirmed a typed HAAT far below Ridgeline's; otherwise absent
     * @param refused true where the operator did not allow these terms; otherwise absent
     */
    record Consulted(
            NotifiedParameters terms,
            String reference,
            double ownHaatM,
            @Nullable Double databaseHaatM,
            @Nullable Availability answer,
            List<Attachment> attachments,
            @Nullable Double aglM,
            @Nullable Boolean confirmed,
            @Nullable Boolean refused)
            implements Event {
        public boolean saidNo() {
            return Boolean.TRUE.equals(refused);
        }

        /** Whether it is a HAAT that came by the way, as from the public registry. That overturns no refusal. */
        public boolean givesOnlyHaat() {
            return answer == null && !attachments.isEmpty();
        }

        /** The same check, answered with a no. */
        public Consulted asRefusal() {
            return new Consulted(terms, reference, ownHaatM, databaseHaatM, answer, attachments, aglM, confirmed, true);
        }

        /** Databases and terrain sources have never been seen to differ by more. */
        public static final double PLAUSIBLE_M = 60;

        /** Whether its HAAT was typed, is far below Ridgeline's, and has not been confirmed. It then decides nothing. */
        public boolean awaitsConfirmation() {
            return databaseHaatM != null
                    && answer == null
                    && attachments.isEmpty()
                    && databaseHaatM < ownHaatM - PLAUSIBLE_M
                    && !Boolean.TRUE.equals(confirmed);
        }

        public boolean practice() {
            return answer != null && answer.practice();
        }
    }

    /** Letters or drafts were written. That is no notice, but it fixes what a sending recorded next has said. */
    record Drafted(NotifiedParameters terms, List<Addressee> stations, String form, List<Attachment> attachments)
            implements Event {}

    /**
     * A message that is not known to have been accepted.
     *
     * @param uncertain it may have gone all the same: recorded before each sending, and settled by what follows
     */
    record MailTried(List<Addressee> stations, String to, String outcome, boolean uncertain) implements Event {}

    /**
     * One written notice to one licensee.
     *
     * @param how "email" or "letter"
     * @param to the address, where it is known
     * @param accepted Ridgeline saw the mail server accept it; otherwise the installer recorded it
     */
    record Notified(
            NotifiedParameters terms,
            List<Addressee> stations,
            String person,
            String how,
            String to,
            SentTime sent,
            boolean accepted,
            List<Attachment> attachments)
            implements Event {}

    record Bounced(List<Addressee> stations, String reason) implements Event {}

    /** A licensee's reply, which may ask for the operating times (15.709(g)(1)(ii)(D)). */
    record Replied(Addressee station, String person, String text, SentTime received, boolean asksOperatingTimes)
            implements Event {}

    /** The written answer to a station's requests for operating times. */
    record TimesSent(
            Addressee station, String person, String how, String times, SentTime sent, List<Attachment> attachments)
            implements Event {}

    /** Make one with {@link Site#measured}, which takes only a live measurement. */
    record Measured(String placement, Measurement measurement, List<Attachment> attachments) implements Event {}

    /** A signed registration is ready to go; {@code attachments} hold its requests. */
    record Queued(RegistrationDetails particulars, String database, String signer, List<Attachment> attachments)
            implements Event {}

    /**
     * The database holds the radio.
     *
     * @param byRadio true where the signer only vouches that the radio has registered itself; otherwise absent
     */
    record Registered(
            RegistrationDetails particulars,
            String database,
            String signer,
            List<Attachment> attachments,
            @Nullable Boolean byRadio)
            implements Event {
        /** Stands for the name of a database that only the radio talks to. */
        public static final String RADIOS_OWN = "the radio's database";

        public Registered(
                RegistrationDetails particulars, String database, String signer, List<Attachment> attachments) {
            this(particulars, database, signer, attachments, null);
        }

        public boolean vouched() {
            return Boolean.TRUE.equals(byRadio);
        }
    }

    /** The database's public registry of this time held the radio as it was last registered. */
    record RegistryConfirmed(Instant registryOf, List<Attachment> attachments) implements Event {}

    /** The database refused the registration, or no longer knows the radio. Empties the outbox. */
    record Unregistered(String database, String reason, List<Attachment> attachments) implements Event {}

    /**
     * A list of channels.
     *
     * @param shownOn where the installer read it off the radio; absent where Ridgeline asked the database
     */
    record Answered(
            RegistrationDetails particulars,
            Availability answer,
            List<Attachment> attachments,
            @Nullable String shownOn)
            implements Event {
        public Answered(RegistrationDetails particulars, Availability answer, List<Attachment> attachments) {
            this(particulars, answer, attachments, null);
        }
    }

    /**
     * A request for channels brought no usable answer.
     *
     * @param reached the database did reply, with an error or with nonsense, so its earlier answer clears nothing
     * @param databaseTime the database's clock, where the laptop's disagreed with it
     */
    record Unanswered(
            String database,
            String reason,
            boolean reached,
            List<Attachment> attachments,
            @Nullable Instant databaseTime)
            implements Event {
        public Unanswered(String database, String reason, boolean reached, List<Attachment> attachments) {
            this(database, reason, reached, attachments, null);
        }
    }

    record Commenced(RegistrationDetails particulars, Plan plan) implements Event {
        /** This installation with what a correction changed, and without anything that was only planned before it. */
        public Commenced corrected(Plan before, Plan after) {
            Plan now = plan.with(before, after);
            return new Commenced(RegistrationDetails.of(particulars.placement(), now, particulars.measurement()), now);
        }
    }

    /** The radio is off the air. A later change brings the site back, to be measured afresh. */
    record Retired(String reason) implements Event {}

    /** Withdraws a mistaken entry, which stays in the history. */
    record Corrected(String entry, String reason) implements Event {}

    /** The installer has read two histories that diverged, and accepts them together. */
    record Reconciled(String note) implements Event {}

    record Renamed(String name) implements Event {}

    /** The site is put out of sight, or brought back. It changes no verdict. */
    record Archived(boolean archived, String note) implements Event {}

    /** The installer's own note; {@code attachments} are its photos, as JPEG. It changes no verdict. */
    record Noted(String text, List<Attachment> attachments) implements Event {}

    /** The radio was found away from its registered position, or with altered coordinates. It counts as a move. */
    record Displaced(String reason) implements Event {}

    /** The database withdrew these channels, or with a power lowered them, unasked (15.711(i)). */
    record Pushed(List<Integer> channels, @Nullable Double maxEirpDbm, String source) implements Event {}

    /** The laptop's clock went back, from this time if that is known, so no earlier answer's age is known. */
    record ClockSetBack(@Nullable Instant from) implements Event {}

    /**
     * The journal was put back from a backup, so the database may since have taken back what it answered.
     * @param lost which entries could not be kept, in words, where that holds up a start until it is reconciled
     */
    record Restored(@Nullable String lost) implements Event {
        public Restored() {
            this(null);
        }
    }

    record DeviceAdded(NetworkDevice device) implements Event {}

    record DeviceRemoved(String device) implements Event {}

    /** A roaming device's channels at one place or, with none, throughout its area. */
    record DeviceAnswered(String device, @Nullable Position at, Availability answer, List<Attachment> attachments)
            implements Event {}

    /** The database's word on a Mode I client. {@code acceptedHost} is the fixed radio through which it offered the client channels, and {@code list} holds those. */
    record ClientVerified(
            String device,
            boolean valid,
            String reason,
            @Nullable RegistrationDetails acceptedHost,
            List<Attachment> attachments,
            @Nullable Availability list)
            implements Event {}

    /** A watch's verdict changed. {@code device} is empty for the site's own radio. */
    record Decided(String device, boolean mayTransmit, String verdict) implements Event {}

    record DutiesConfirmed(String fccId, List<MakerDuty> duties) implements Event {}
}
