package dev.lcpa.api.http.body;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonFactoryBuilder;

/** Gives a body in plain UTF-8 a {@link NumberRunParser}, and leaves every other encoding to Jackson. */
final class NumberRunFactory extends JsonFactory {

    private static final long serialVersionUID = 1L;

    NumberRunFactory(JsonFactoryBuilder settings) {
        super(settings);
    }

    @Override
    protected JsonParser _createParser(ObjectReadContext context, IOContext io, InputStream body) {
        byte[] first;
        try {
            first = body.readNBytes(2);
        } catch (IOException failure) {
            throw JacksonIOException.construct(failure);
        }
        // A byte-order mark starts above ASCII, and UTF-16 or UTF-32 has a zero in its first two bytes.
        if (first.length < 2 || first[0] <= 0 || first[1] <= 0) {
            return super._createParser(context, io, new SequenceInputStream(new ByteArrayInputStream(first), body));
        }
        return new NumberRunParser(
                context,
                io,
                context.getStreamReadFeatures(_streamReadFeatures),
                context.getFormatReadFeatures(_formatReadFeatures),
                body,
                _byteSymbolCanonicalizer.makeChild(_factoryFeatures),
                first);
    }
}
