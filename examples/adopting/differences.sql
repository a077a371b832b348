SELECT id FROM orders FULL JOIN shop.order_list AS list USING (id)
WHERE (orders.total, orders.paid) IS DISTINCT FROM (list.total, list.paid) ORDER BY id;
