"""moto, with two of SQS's FIFO rules that it lacks.

https://docs.aws.amazon.com/AWSSimpleQueueService/latest/SQSDeveloperGuide/FIFO-queues-understanding-logic.html
"""

import time
from typing import Any

from moto.server import main
from moto.sqs.models import DEDUPLICATION_TIME_IN_SECONDS, Message, Queue, SQSBackend

receive_message = SQSBackend.receive_message
add_message = Queue.add_message
first_sent: dict[tuple[str, str], float] = {}


def receive_in_order(backend: SQSBackend, queue_name: str, *args: Any) -> list[Message]:
    """Of a batch that becomes visible again, moto would hand out the last message first."""
    queue = backend.get_queue(queue_name)
    queue.pending_messages.difference_update(queue.messages)
    # It would also let a group go on past a message that was visible and is hidden again.
    queue.pending_messages.update([message for message in queue._messages if not message.visible])
    queue.pending_messages.intersection_update(queue._messages)  # Another thread may have deleted one.
    return receive_message(backend, queue_name, *args)


def add_once(queue: Queue, message: Message) -> None:
    """moto would forget a deduplication id when its message is deleted."""
    key = (queue.name, message.deduplication_id)
    now = time.time()
    # A message that was received before is on its way to a dead-letter queue.
    if message.deduplication_id and not message.approximate_receive_count:
        if now - first_sent.get(key, 0) < DEDUPLICATION_TIME_IN_SECONDS:
            return
        first_sent[key] = now
    add_message(queue, message)


SQSBackend.receive_message = receive_in_order
Queue.add_message = add_once
main()
