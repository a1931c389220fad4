package dev.reprise.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyDaysTest {
    @ParameterizedTest(name = "{1} in {0} is on {2}")
    @CsvSource(textBlock = """
            UTC,                04:00, 2026-03-02T03:59:59Z, 2026-03-01
            UTC,                04:00, 2026-03-02T04:00:00Z, 2026-03-02
            America/New_York,   04:00, 2026-03-02T08:59:59Z, 2026-03-01
            America/New_York,   04:00, 2026-03-08T08:00:00Z, 2026-03-08
            America/New_York,   02:30, 2026-03-08T07:15:00Z, 2026-03-07
            America/New_York,   01:30, 2026-11-01T06:15:00Z, 2026-11-01
            Pacific/Kiritimati, 04:00, 2026-03-01T14:00:00Z, 2026-03-02
            Asia/Kathmandu,     00:00, 2026-03-01T18:15:00Z, 2026-03-02
            """)
    void dayFollowsTheWallClock(ZoneId zone, LocalTime startsAt, Instant time, LocalDate day) {
        assertThat(new StudyDays(zone, startsAt).at(time.toEpochMilli()).day()).isEqualTo(day.toEpochDay());
    }
}
