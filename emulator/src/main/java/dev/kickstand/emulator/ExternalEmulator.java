package dev.kickstand.emulator;

import dev.kickstand.http.WebResponse;
import java.net.URI;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** One address that stands in for all of AWS, such as moto's or LocalStack's. */
public final class ExternalEmulator implements Cloud {
  private final Endpoint endpoint;
  private final Cloud queues = new LongPolls(this::inTurn);
  private final Lock turn = new ReentrantLock(true);

  public ExternalEmulator(URI address) {
    endpoint = new Endpoint(address);
  }

  @Override
  public WebResponse answer(AwsCall call) {
    return call.service().equals("sqs") ? queues.answer(call) : inTurn(call);
  }

  /** moto checks a condition and writes in two steps, so calls side by side could both win. */
  private WebResponse inTurn(AwsCall call) {
    turn.lock();
    try {
      return endpoint.answer(call);
    } finally {
      turn.unlock();
    }
  }
}
