INSERT INTO orders (id, total, paid) SELECT id, total, paid FROM shop.order_list
ON CONFLICT (id) DO UPDATE SET total = excluded.total, paid = excluded.paid;
