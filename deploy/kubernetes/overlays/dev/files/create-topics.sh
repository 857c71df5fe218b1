#!/bin/sh
set -eu

# create TOPIC PARTITIONS MAX_MESSAGE_BYTES
create() {
  /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:9092 --create --if-not-exists \
    --topic "$1" --partitions "$2" --replication-factor 1 --config "max.message.bytes=$3"
}

create discount-orders.submitted 4 8388608
create discount-orders.verdicts 4 8388608
create clients.discounts 4 8388608
create bill-cycles.events 1 8388608
create discount-orders.submitted.dead-letter 1 16777216
create discount-orders.verdicts.dead-letter 1 16777216
