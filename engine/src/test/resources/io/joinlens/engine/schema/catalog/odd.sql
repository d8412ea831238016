CREATE SCHEMA sales;
CREATE SCHEMA archive;
CREATE TYPE mood AS ENUM ('sad', 'ok', 'it''s fine');
CREATE DOMAIN short AS varchar(3) NOT NULL;
CREATE DOMAIN shorter AS short;
CREATE DOMAIN amounts AS numeric(6, 2)[];

CREATE TABLE "Customer" (
    "Key" uuid PRIMARY KEY, "Full Name" text NOT NULL, "select" int, "größe µ" int, "100%" int, "a""b" int,
    models text, mood mood, code shorter, codes short[], prices amounts, tags text[], wait interval, photo bytea,
    data jsonb, exact numeric, place point);
CREATE INDEX by_name ON "Customer" ("Full Name", lower(models)) WHERE "select" > 0;
CREATE INDEX by_data ON "Customer" USING gin (data);
CREATE TABLE "order" (id serial PRIMARY KEY, customer_id uuid REFERENCES "Customer");
CREATE TABLE archive.box (id int PRIMARY KEY);
CREATE TABLE sales."order" (
    number int PRIMARY KEY, buyer uuid NOT NULL REFERENCES "Customer", box_id int REFERENCES archive.box);
CREATE TABLE sales.line (order_id int REFERENCES sales."order", position int, price numeric(6, 2), PRIMARY KEY (order_id, position));
CREATE TABLE sales.refund (id int PRIMARY KEY, order_id int, position int, FOREIGN KEY (order_id, position) REFERENCES sales.line);
CREATE TABLE sales.tag (name text NOT NULL UNIQUE, note text);
CREATE TABLE sales.order_tag (order_id int REFERENCES sales."order", tag text REFERENCES sales.tag (name));
CREATE TABLE event (id int PRIMARY KEY, at timestamptz, customer_id uuid REFERENCES "Customer") PARTITION BY RANGE (id);
CREATE TABLE event_early PARTITION OF event FOR VALUES FROM (0) TO (10);
CREATE TABLE event_late PARTITION OF event DEFAULT;
CREATE TABLE log (event_id int REFERENCES event, remark text, level int NOT NULL);
CREATE VIEW recent AS SELECT id, at FROM event;
CREATE TABLE secret (id int PRIMARY KEY);
CREATE TABLE salary (id int PRIMARY KEY, amount int);

INSERT INTO "Customer" VALUES ('00000000-0000-0000-0000-000000000001', 'Ann', 1, 2, 3, 4, 'm', 'ok', 'abc', '{x,y}',
    '{1.50}', '{a,"b c"}', '1 day 2 hours', '\x00ff', '{"a": [1]}', 0.1, '(1,2)');
INSERT INTO "order" (customer_id) SELECT "Key" FROM "Customer";
INSERT INTO sales."order" SELECT 7, "Key" FROM "Customer";
INSERT INTO sales.line VALUES (7, 1, 2.50), (7, 2, 4);
INSERT INTO sales.tag VALUES ('gift');
INSERT INTO sales.order_tag VALUES (7, 'gift');
INSERT INTO event SELECT n, '2024-01-01 23:30Z' FROM generate_series(1, 25) n;
INSERT INTO log VALUES (1, NULL, 3), (1, 'again', 3);
CREATE MATERIALIZED VIEW totals AS SELECT order_id, sum(price) AS total FROM sales.line GROUP BY 1;
ANALYZE "Customer", event_early, event_late;
