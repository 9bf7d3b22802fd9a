-- A dump of the database that Nerode 0.1.0 wrote for two made-up students. Its schema is version 1.
BEGIN TRANSACTION;
CREATE TABLE account (
  id INTEGER PRIMARY KEY,
  staff INTEGER NOT NULL,
  handle TEXT NOT NULL,
  name TEXT NOT NULL,
  enrolled INTEGER NOT NULL,
  link_hash TEXT UNIQUE,
  revoked INTEGER NOT NULL DEFAULT 0,
  UNIQUE (staff, handle)
) STRICT;
INSERT INTO "account" VALUES(1,1,'Tutor','Tutor',1,'53530c24073a7d1360fdb5b9a78f3ecd8cca557cf5ba7b192e2d45ab3d959e49',0);
INSERT INTO "account" VALUES(2,0,'name:Ada','Ada',1,'da0be0d7d23a6846f1061257f5252e373da7ef4728d3b39f5d075b2925ac470a',0);
INSERT INTO "account" VALUES(3,0,'name:Bo','Bo',1,'4c26109aea05eabf344fefca28fa23ee0858979badf7fee028f6ca16548229b6',0);
CREATE TABLE adjustment (
  id INTEGER PRIMARY KEY,
  account INTEGER NOT NULL REFERENCES account,
  task TEXT NOT NULL,
  extra_attempts INTEGER NOT NULL,
  due INTEGER,
  points TEXT,
  comment TEXT NOT NULL,
  made_by TEXT NOT NULL,
  made INTEGER NOT NULL
) STRICT;
INSERT INTO "adjustment" VALUES(1,3,'old',1,NULL,'1.5','Nearly','Tutor',1797841750751);
CREATE TABLE attempt (
  id INTEGER PRIMARY KEY,
  account INTEGER NOT NULL REFERENCES account,
  task TEXT NOT NULL,
  received INTEGER NOT NULL,
  charged INTEGER NOT NULL,
  bytes INTEGER NOT NULL,
  task_version TEXT NOT NULL,
  verdict TEXT NOT NULL,
  points TEXT
) STRICT;
INSERT INTO "attempt" VALUES(1,2,'old',1797841749803,1,7,'29351fa6677afae5','wrong','0');
INSERT INTO "attempt" VALUES(2,2,'old',1797841750090,1,8,'29351fa6677afae5','correct','4');
INSERT INTO "attempt" VALUES(3,3,'old',1797841750241,0,2,'29351fa6677afae5','invalid','0');
CREATE TABLE attempt_text (
  attempt INTEGER PRIMARY KEY REFERENCES attempt,
  result_en TEXT NOT NULL,
  result_de TEXT NOT NULL,
  answer TEXT NOT NULL
) STRICT;
INSERT INTO "attempt_text" VALUES(1,'{"task":"old","verdict":"wrong","points":0,"max_points":4,"evidence":"proved","wrongly_accepted":["b","bb","abb"],"wrongly_rejected":[],"violations":[],"notes":[],"message":"Wrong. The answer accepts \"b\", which is not in the language."}','{"task":"old","verdict":"wrong","points":0,"max_points":4,"evidence":"proved","wrongly_accepted":["b","bb","abb"],"wrongly_rejected":[],"violations":[],"notes":[],"message":"Falsch. Die Antwort akzeptiert \"b\", obwohl es nicht zur Sprache gehört."}','(a|b)*b');
INSERT INTO "attempt_text" VALUES(2,'{"task":"old","verdict":"correct","points":4,"max_points":4,"evidence":"proved","wrongly_accepted":[],"wrongly_rejected":[],"violations":[],"notes":[],"message":"Correct. The languages are equal, proved for all lengths by the product construction."}','{"task":"old","verdict":"correct","points":4,"max_points":4,"evidence":"proved","wrongly_accepted":[],"wrongly_rejected":[],"violations":[],"notes":[],"message":"Richtig. Die Sprachen sind gleich, für alle Längen bewiesen durch die Produktkonstruktion."}','(a|b)*ab');
INSERT INTO "attempt_text" VALUES(3,'{"task":"old","verdict":"invalid","points":0,"max_points":4,"evidence":null,"wrongly_accepted":[],"wrongly_rejected":[],"violations":[],"error":{"message":"This “(” is never closed.","line":1,"column":1,"excerpt":"(a\n^"},"notes":[],"message":"The answer cannot be read. Line 1, column 1: This “(” is never closed."}','{"task":"old","verdict":"invalid","points":0,"max_points":4,"evidence":null,"wrongly_accepted":[],"wrongly_rejected":[],"violations":[],"error":{"message":"„(“ wird nicht geschlossen.","line":1,"column":1,"excerpt":"(a\n^"},"notes":[],"message":"Die Antwort lässt sich nicht lesen. Zeile 1, Spalte 1: „(“ wird nicht geschlossen."}','(a');
CREATE TABLE session (
  hash TEXT PRIMARY KEY,
  account INTEGER NOT NULL REFERENCES account,
  expires INTEGER NOT NULL
) STRICT;
CREATE INDEX session_by_account ON session (account, expires);
CREATE INDEX attempt_by_account ON attempt (account, task, received);
CREATE INDEX adjustment_by_account ON adjustment (account, task);
COMMIT;
PRAGMA user_version = 1;
PRAGMA application_id = 1316119653;
