"""Times on pages, as people write them. PDFs, exports and commands use `clock.display`."""

import re
from datetime import datetime, timedelta
from functools import cache

from babel.dates import format_date, format_timedelta, get_timezone_location

from grader.records import clock
from grader.support.wording import current_language

# A year, a month, a week, a day, an hour, a minute and a second, as Babel counts them.
_UNITS = (
    *(timedelta(days=days) for days in (365, 30, 7, 1)),
    *(timedelta(seconds=seconds) for seconds in (3600, 60, 1)),
)


def written(when: datetime, zone_name: str | None = None) -> str:
    """«15 января, 18:00». The year is added if it is another, the zone if it is not the site's."""
    local = _local(when, zone_name)
    pattern = "d MMMM" if local.year == _local(clock.now(), zone_name).year else "d MMMM y"
    text = f"{format_date(local.date(), pattern, current_language())}, {local:%H:%M}"
    is_elsewhere = local.utcoffset() != _local(when, None).utcoffset()
    return f"{text} ({_place(local)})" if is_elsewhere else text


def relative(when: datetime) -> str:
    """«через 3 дня», «2 часа назад». Rounded down, so as not to promise time that is not left."""
    now = clock.now()
    span = abs(when - now)
    count, unit = next(((span // u, u) for u in _UNITS if span >= u), (1, _UNITS[-1]))
    whole = count * unit if when > now else -count * unit
    text = format_timedelta(whole, threshold=1, add_direction=True, locale=current_language())
    return re.sub(r"\b1\s", "", text) if current_language() == "ru" else text  # «через неделю»


def site_zone() -> str:
    """The zone that times are in unless they name another: «Москва»."""
    return _place(_local(clock.now(), None))


def _local(when: datetime, zone_name: str | None) -> datetime:
    return when.astimezone(clock.zone(zone_name or clock.default_zone()))


def _place(local: datetime) -> str:
    """The zone's city, or the offset from UTC for a zone that has none."""
    name = str(local.tzinfo)
    if "/" not in name or name.startswith("Etc/"):
        return clock.display(local, name).split()[-1]
    return _city(name, current_language())


@cache
def _city(zone_name: str, language: str) -> str:
    return get_timezone_location(clock.zone(zone_name), language, return_city=True)
