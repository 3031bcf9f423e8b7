package lightwork.host;

/** A local date and time. Months count from 1, and days of the week from 0 for Sunday. */
public record WallTime(
    int year, int month, int day, int hour, int minute, int second, int weekday) {}
