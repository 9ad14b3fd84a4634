package org.stillair.partition.packing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stillair.input.InputException;
import org.stillair.mesh.Boxes;
import org.stillair.mesh.CellType;
import org.stillair.mesh.Submesh;
import org.stillair.volumes.Subdomain;

class EncodingTest {
    /** Version 1: an owned volume on a wall, and its neighbour on rank 1. */
    private static final byte[] SUBDOMAIN = Base64.getMimeDecoder().decode("""
            EgAAAHN0aWxsYWlyIHN1YmRvbWFpbgEAAAACAAAABgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAA
            AAAAAAAAAAAAAAIAAAAAAAAAAADgPwAAAAAAANA/AQAAAAAAAAABAAAAAQAAAAMAAAAAAAAAAADwPwAAAAAAAAAAAAAAAAAA
            AAABAAAABAAAAHdhbGwBAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAPC/AAAAAAAAAAABAAAAAgAAAAIAAAAHAAAABAAAAAIA
            AAAAAAAAAQAAAAIAAAAAAAAAAAAAAAAAAAAAAABAAQAAAAEAAAABAAAAAAAAAAEAAAABAAAA
            """);

    /** Version 1: a triangle with one side on a wall. */
    private static final byte[] SUBMESH = Base64.getMimeDecoder().decode("""
            EAAAAHN0aWxsYWlyIHN1Ym1lc2gBAAAAAgAAAAkAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADwPwAAAAAAAAAA
            AAAAAAAAAAAAAAAAAAAAAAAAAAAAAPA/AAAAAAAAAAABAAAABQIAAAAAAAAAAwAAAAMAAAAAAAAAAQAAAAIAAAABAAAABAAA
            AHdhbGwBAAAAAwIAAAAAAAAAAgAAAAIAAAAAAAAAAQAAAAMAAAADAAAABQAAAAgAAAA=
            """);

    @Test
    void readsAndWritesVersion1OfASubdomain() {
        Subdomain part = Encoding.decodeSubdomain(SUBDOMAIN);

        assertThat(part.owned()).isEqualTo(1);
        assertThat(part.globalIds()).containsExactly(7, 4);
        assertThat(part.volumes().sizes()).containsExactly(0.5, 0.25);
        assertThat(part.volumes().patches().get(0).areas()).containsExactly(0, -1, 0);
        assertThat(part.halo().links().get(0).receive()).containsExactly(1);
        assertThat(Encoding.encode(part)).isEqualTo(SUBDOMAIN);
    }

    @Test
    void readsAndWritesVersion1OfASubmesh() {
        Submesh piece = Encoding.decodeSubmesh(SUBMESH);

        assertThat(piece.nodes()).containsExactly(3, 5, 8);
        assertThat(piece.mesh().cells().types()).containsExactly(CellType.TRIANGLE);
        assertThat(piece.mesh().boundaries().get(0).name()).isEqualTo("wall");
        assertThat(Encoding.encode(piece)).isEqualTo(SUBMESH);
    }

    @Test
    void aMixedSubmeshLosesNothing() {
        Submesh piece =
                Submesh.of(Boxes.mixed(3, 2, 0.1, 1), IntStream.range(1, 12).toArray());

        assertThat(Encoding.decodeSubmesh(Encoding.encode(piece)))
                .usingRecursiveComparison()
                .isEqualTo(piece);
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 0; length < SUBDOMAIN.length; length++) {
            byte[] cut = Arrays.copyOf(SUBDOMAIN, length);
            assertThatThrownBy(() -> Encoding.decodeSubdomain(cut)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void refusesAnotherKindAnotherVersionAndALengthThatLies() {
        byte[] future = new Packer().putText("stillair submesh").putInt(2).toBytes();
        byte[] lie = new Packer().putInt(Integer.MAX_VALUE).toBytes();

        assertThatThrownBy(() -> Encoding.decodeSubmesh(SUBDOMAIN)).hasMessageContaining("not a stillair submesh");
        assertThatThrownBy(() -> Encoding.decodeSubmesh(future)).hasMessageContaining("version 2");
        assertThatThrownBy(() -> new Unpacker(lie).getDoubles()).hasMessageContaining("cut short");
    }
}
