-- docs/storage.md describes these tables. Times are Unix seconds and durations seconds, unless a name ends in _ms.

CREATE TABLE meta (
    name  TEXT PRIMARY KEY,
    value ANY NOT NULL
) STRICT, WITHOUT ROWID;

INSERT INTO meta (name, value) VALUES ('frame_token', lower(hex(randomblob(20))));

CREATE TABLE decks (
    id          INTEGER PRIMARY KEY,
    name        TEXT NOT NULL UNIQUE,
    description TEXT NOT NULL DEFAULT '',
    autoplay    INTEGER NOT NULL DEFAULT 1,
    paused INTEGER NOT NULL DEFAULT 0,
    deleted INTEGER NOT NULL DEFAULT 0,
    cards_per_sitting INTEGER NOT NULL DEFAULT 0,
    model TEXT NOT NULL DEFAULT ''
) STRICT;

CREATE TABLE templatesets (
    id         INTEGER PRIMARY KEY,
    source_id  INTEGER,
    name       TEXT NOT NULL,
    cloze      INTEGER NOT NULL DEFAULT 0,
    fields     TEXT NOT NULL,
    css        TEXT NOT NULL DEFAULT '',
    sort_field INTEGER NOT NULL DEFAULT 0,
    stock_kind INTEGER NOT NULL DEFAULT 0,
    latex_pre  TEXT NOT NULL DEFAULT '',
    latex_post TEXT NOT NULL DEFAULT '',
    latex_svg  INTEGER NOT NULL DEFAULT 0,
    version INTEGER NOT NULL DEFAULT 0,
    modified   INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE templates (
    id             INTEGER PRIMARY KEY,
    templateset_id INTEGER NOT NULL REFERENCES templatesets,
    ordinal        INTEGER NOT NULL,
    name           TEXT NOT NULL,
    front          TEXT NOT NULL,
    back           TEXT NOT NULL,
    UNIQUE (templateset_id, ordinal)
) STRICT;

CREATE TABLE fieldsets (
    id             INTEGER PRIMARY KEY,
    guid           TEXT NOT NULL UNIQUE,
    templateset_id INTEGER NOT NULL REFERENCES templatesets,
    fields TEXT NOT NULL CHECK (json_type(fields) = 'array'),
    markdown TEXT NOT NULL DEFAULT '[]',
    tags           TEXT NOT NULL DEFAULT '',
    version INTEGER NOT NULL DEFAULT 0,
    modified       INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX fieldsets_templateset ON fieldsets (templateset_id);

-- Fields and tags without markup, in lower case. A scan of this finds a word of any length in any script.
CREATE TABLE searchtext (
    fieldset_id INTEGER PRIMARY KEY REFERENCES fieldsets ON DELETE CASCADE,
    text TEXT NOT NULL,
    tags TEXT NOT NULL
) STRICT;

-- Where a fieldset from a text file came from, and what it said there, by which the next import recognises it.
CREATE TABLE origins (
    fieldset_id INTEGER PRIMARY KEY REFERENCES fieldsets ON DELETE CASCADE,
    file TEXT NOT NULL,
    line INTEGER NOT NULL,
    linked INTEGER NOT NULL,
    front TEXT NOT NULL,
    back TEXT NOT NULL,
    clozes TEXT NOT NULL,
    digest TEXT NOT NULL
) STRICT;

-- The files of linked folders as they were last read.
CREATE TABLE linkedfiles (
    root TEXT NOT NULL,
    path TEXT NOT NULL,
    stamp TEXT NOT NULL,
    problems TEXT NOT NULL,
    PRIMARY KEY (root, path)
) STRICT, WITHOUT ROWID;

CREATE TABLE cards (
    id          INTEGER PRIMARY KEY,
    fieldset_id INTEGER NOT NULL REFERENCES fieldsets,
    ordinal     INTEGER NOT NULL,
    deck_id     INTEGER NOT NULL REFERENCES decks,
    position    INTEGER NOT NULL DEFAULT 0,
    flag        INTEGER NOT NULL DEFAULT 0,
    buried_until INTEGER NOT NULL DEFAULT 0,
    -- Why the card is out of study, summed: 1 suspended, 2 blank, 4 deck paused, 8 in the trash, 16 gone from its file.
    held   INTEGER NOT NULL DEFAULT 0,
    modified    INTEGER NOT NULL DEFAULT 0,
    version     INTEGER NOT NULL DEFAULT 0,
    due         INTEGER,
    interval    INTEGER NOT NULL DEFAULT 0,
    -- The rest is a cache of the card's revlog.
    phase       INTEGER NOT NULL DEFAULT 0,
    first_day   INTEGER NOT NULL DEFAULT 0,
    last_day    INTEGER NOT NULL DEFAULT 0,
    last_ms     INTEGER NOT NULL DEFAULT 0,
    reviews     INTEGER NOT NULL DEFAULT 0,
    lapses      INTEGER NOT NULL DEFAULT 0,
    model       TEXT NOT NULL DEFAULT '',
    state       TEXT NOT NULL DEFAULT '[]',
    UNIQUE (fieldset_id, ordinal)
) STRICT;

CREATE INDEX cards_due ON cards (due, interval, deck_id, held) WHERE due IS NOT NULL AND held = 0;
CREATE INDEX cards_due_in_deck ON cards (deck_id, due, interval, held) WHERE due IS NOT NULL AND held = 0;
CREATE INDEX cards_in_steps ON cards (due, interval, deck_id, held) WHERE due IS NOT NULL AND held = 0 AND interval < 86400;
CREATE INDEX cards_unseen ON cards (position) WHERE due IS NULL AND held = 0;
CREATE INDEX cards_unseen_in_deck ON cards (deck_id, position) WHERE due IS NULL AND held = 0;
-- Finds recent revlog rows through their cards, which spares the revlog an index ten times this size.
CREATE INDEX cards_last_answer ON cards (last_ms) WHERE last_ms > 0;

CREATE TABLE revlog (
    card_id       INTEGER NOT NULL REFERENCES cards,
    at_ms         INTEGER NOT NULL,
    day           INTEGER NOT NULL,
    kind          INTEGER NOT NULL,
    grade         INTEGER,
    phase         INTEGER NOT NULL,
    interval      INTEGER NOT NULL,
    last_interval INTEGER NOT NULL,
    view_ms       INTEGER NOT NULL,
    carried TEXT,
    PRIMARY KEY (card_id, at_ms)
) STRICT, WITHOUT ROWID;

CREATE INDEX cards_lapses ON cards (lapses) WHERE lapses > 1;
CREATE INDEX cards_deck ON cards (deck_id, held);
CREATE INDEX cards_gone ON cards (fieldset_id) WHERE held >= 8;

-- The latest actions on many cards, with what each card was before, for undo.
CREATE TABLE changes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    action TEXT NOT NULL,
    value TEXT NOT NULL
) STRICT;

CREATE TABLE changedcards (
    change_id INTEGER NOT NULL REFERENCES changes ON DELETE CASCADE,
    card_id INTEGER NOT NULL,
    deck_id INTEGER NOT NULL,
    flag INTEGER NOT NULL,
    buried_until INTEGER NOT NULL,
    due INTEGER,
    interval INTEGER NOT NULL,
    version INTEGER NOT NULL,
    PRIMARY KEY (change_id, card_id)
) STRICT, WITHOUT ROWID;

-- Sums over the revlog. Deck 0 stands for all decks. The last five columns are changes, to be added up from the first day.
CREATE TABLE dailystats (
    deck_id INTEGER NOT NULL,
    day INTEGER NOT NULL,
    reviews INTEGER NOT NULL,
    study_ms INTEGER NOT NULL,
    new_cards INTEGER NOT NULL,
    new_ms INTEGER NOT NULL,
    old_cards INTEGER NOT NULL,
    fail INTEGER NOT NULL,
    hard INTEGER NOT NULL,
    good INTEGER NOT NULL,
    easy INTEGER NOT NULL,
    tested INTEGER NOT NULL,
    recalled INTEGER NOT NULL,
    days_late INTEGER NOT NULL,
    waiting INTEGER NOT NULL,
    stage_new INTEGER NOT NULL,
    stage_learning INTEGER NOT NULL,
    stage_mature INTEGER NOT NULL,
    stage_mastered INTEGER NOT NULL,
    PRIMARY KEY (deck_id, day)
) STRICT, WITHOUT ROWID;

CREATE TABLE undo (
    id       INTEGER PRIMARY KEY,
    card_id  INTEGER NOT NULL REFERENCES cards,
    at_ms    INTEGER NOT NULL,
    turn     INTEGER NOT NULL,
    grade    INTEGER NOT NULL,
    due      INTEGER,
    interval INTEGER NOT NULL,
    siblings TEXT NOT NULL,
    tagged_leech INTEGER NOT NULL
) STRICT;

CREATE INDEX undo_card ON undo (card_id);

CREATE TABLE media (
    name TEXT PRIMARY KEY,
    size INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- Triggers keep these counts, so they stay right whoever writes to cards.
CREATE TABLE deckcounts (
    deck_id   INTEGER NOT NULL,
    unseen    INTEGER NOT NULL,
    held INTEGER NOT NULL,
    cards     INTEGER NOT NULL,
    PRIMARY KEY (deck_id, unseen, held)
) STRICT, WITHOUT ROWID;

-- The seen cards in study, by the quarter of an hour in which they are due, since some time zones differ by that.
CREATE TABLE duecounts (
    quarter INTEGER PRIMARY KEY,
    cards INTEGER NOT NULL
) STRICT;

-- The same cards by their interval in whole days.
CREATE TABLE intervalcounts (
    days INTEGER PRIMARY KEY,
    cards INTEGER NOT NULL
) STRICT;

CREATE TRIGGER count_added_card AFTER INSERT ON cards
BEGIN
    INSERT INTO deckcounts VALUES (new.deck_id, new.due IS NULL, new.held, 1)
    ON CONFLICT DO UPDATE SET cards = cards + 1;
END;

CREATE TRIGGER count_removed_card AFTER DELETE ON cards
BEGIN
    UPDATE deckcounts SET cards = cards - 1
    WHERE deck_id = old.deck_id AND unseen = (old.due IS NULL) AND held = old.held;
END;

CREATE TRIGGER count_changed_card AFTER UPDATE OF deck_id, due, held ON cards
WHEN old.deck_id != new.deck_id OR (old.due IS NULL) != (new.due IS NULL) OR old.held != new.held
BEGIN
    UPDATE deckcounts SET cards = cards - 1
    WHERE deck_id = old.deck_id AND unseen = (old.due IS NULL) AND held = old.held;
    INSERT INTO deckcounts VALUES (new.deck_id, new.due IS NULL, new.held, 1)
    ON CONFLICT DO UPDATE SET cards = cards + 1;
END;

CREATE TRIGGER count_added_due AFTER INSERT ON cards WHEN new.due IS NOT NULL AND new.held = 0 BEGIN
    INSERT INTO duecounts VALUES (new.due / 900, 1) ON CONFLICT DO UPDATE SET cards = cards + 1;
    INSERT INTO intervalcounts VALUES (new.interval / 86400, 1) ON CONFLICT DO UPDATE SET cards = cards + 1;
END;

CREATE TRIGGER count_removed_due AFTER DELETE ON cards WHEN old.due IS NOT NULL AND old.held = 0 BEGIN
    UPDATE duecounts SET cards = cards - 1 WHERE quarter = old.due / 900;
    DELETE FROM duecounts WHERE quarter = old.due / 900 AND cards = 0;
    UPDATE intervalcounts SET cards = cards - 1 WHERE days = old.interval / 86400;
END;

CREATE TRIGGER count_new_due AFTER UPDATE OF due, interval, held ON cards WHEN new.due IS NOT NULL AND new.held = 0 BEGIN
    INSERT INTO duecounts VALUES (new.due / 900, 1) ON CONFLICT DO UPDATE SET cards = cards + 1;
    INSERT INTO intervalcounts VALUES (new.interval / 86400, 1) ON CONFLICT DO UPDATE SET cards = cards + 1;
END;

CREATE TRIGGER count_old_due AFTER UPDATE OF due, interval, held ON cards WHEN old.due IS NOT NULL AND old.held = 0 BEGIN
    UPDATE duecounts SET cards = cards - 1 WHERE quarter = old.due / 900;
    DELETE FROM duecounts WHERE quarter = old.due / 900 AND cards = 0;
    UPDATE intervalcounts SET cards = cards - 1 WHERE days = old.interval / 86400;
END;
