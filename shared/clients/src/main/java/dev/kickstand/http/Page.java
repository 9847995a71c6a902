package dev.kickstand.http;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One page of a listing. A null or empty cursor marks the last. */
public record Page<T>(List<T> items, @Nullable String cursor) {

  /** Fetches a page, given the cursor of the one before it. */
  @FunctionalInterface
  public interface Source<T> {
    Page<T> after(@Nullable String cursor);
  }

  /** Every item, fetching each page only when the stream reaches it. */
  public static <T> Stream<T> stream(Source<T> source) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(new PageIterator<>(source), Spliterator.ORDERED),
        false);
  }

  /** Cuts ids into batches that fit an endpoint's limit. */
  public static <T> List<List<T>> batches(Collection<T> ids, int size) {
    List<T> all = List.copyOf(ids);
    return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
        .mapToObj(from -> all.subList(from, Math.min(from + size, all.size())))
        .toList();
  }

  private static final class PageIterator<T> implements Iterator<T> {
    private final Source<T> source;
    private final Set<String> seenCursors = new HashSet<>();
    private Iterator<T> items = Collections.emptyIterator();
    private @Nullable String cursor;
    private boolean more = true;

    PageIterator(Source<T> source) {
      this.source = source;
    }

    @Override
    public boolean hasNext() {
      while (!items.hasNext() && more) {
        Page<T> page = source.after(cursor);
        items = page.items().iterator();
        cursor = page.cursor();
        // A cursor that comes round again would page for ever.
        more = cursor != null && !cursor.isEmpty() && seenCursors.add(cursor);
      }
      return items.hasNext();
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return items.next();
    }
  }
}
