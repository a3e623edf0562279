package dev.lcpa.wire;

import java.io.InputStream;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.dataformat.cbor.CBORFactory;
import tools.jackson.dataformat.cbor.CBORFactoryBuilder;
import tools.jackson.dataformat.cbor.CBORParser;

/**
 * Jackson drops all the tags of a big number or a decimal fraction once it has read it. These parsers leave such a value
 * unread if it has a further tag, so that {@link CborTags} sees it.
 */
public final class TagKeepingFactory extends CBORFactory {
    private static final long serialVersionUID = 1L;

    public TagKeepingFactory(CBORFactoryBuilder settings) {
        super(settings);
    }

    @Override
    protected CBORParser _createParser(ObjectReadContext context, IOContext io, InputStream body) {
        return new CBORParser(
                context,
                io,
                context.getStreamReadFeatures(_streamReadFeatures),
                context.getFormatReadFeatures(_formatReadFeatures),
                _byteSymbolCanonicalizer.makeChildOrPlaceholder(_factoryFeatures),
                body,
                io.allocReadIOBuffer(),
                0,
                0,
                true) {
            @Override
            protected JsonToken _handleTaggedBinary(TagList tags) {
                return super._handleTaggedBinary(readable(tags));
            }

            @Override
            protected JsonToken _handleTaggedArray(TagList tags, int length) {
                return super._handleTaggedArray(readable(tags), length);
            }
        };
    }

    private static CBORParser.TagList readable(CBORParser.TagList tags) {
        return CborTags.countMeaningful(tags) > 1 ? new CBORParser.TagList() : tags;
    }
}
