// The frames are those of the manual, and those exchanged with NXP's FreeMASTER driver.
#include <gtest/gtest.h>

#include "protocols/base/text.h"
#include "protocols/tga/can_codec.h"
#include "protocols/tga/extras.h"
#include "protocols/tga/serial_codec.h"
#include "tests/support/hex.h"

namespace servodesk::tga {
namespace {

using test::canFrame;
using test::hex;

Request reading(std::uint16_t address, std::size_t size, int node = 0) {
    return {.node = node, .address = address, .sizeBytes = size};
}

Request writing(std::uint16_t address, std::size_t size, std::int64_t value, int node = 0) {
    return {Request::Kind::Write, node, address, size, static_cast<std::uint32_t>(value)};
}

std::optional<Reply> decode(const std::string& text, std::size_t dataSize) {
    ReplyReader reader;
    for (const std::uint8_t byte : hex(text)) {
        EXPECT_FALSE(reader.isComplete(dataSize)) << text;
        reader.feed(byte);
    }
    return reader.isComplete(dataSize) ? reader.reply() : std::nullopt;
}

TEST(SerialCodec, MakesAndReadsEveryReferenceVector) {
    struct Vector {
        Request request;
        const char* sent;
        const char* reply;
        int status;
        const char* data;
    };
    const std::vector<Vector> vectors{
        {writing(0x1A6, 2, 0x1234), "2B 02 05 02 A6 01 34 12 0A", "2B 00 00", 0, ""},
        {reading(0x1A6, 2), "2B D1 A6 01 88", "2B 00 34 12 BA", 0, "34 12"},
        {writing(0x1ED, 2, 2), "2B 02 05 02 ED 01 02 00 07", "2B 00 00", 0, ""},
        {writing(0x1EF, 4, 0x2002), "2B 02 07 04 EF 01 02 20 00 00 E1", "2B 00 00", 0, ""},
        {writing(0x194, 4, -429496730), "2B 02 07 04 94 01 66 66 66 E6 46", "2B 00 00", 0, ""},
        {reading(0x196, 4), "2B D2 96 01 97", "2B 00 F0 D8 FF FF 3A", 0, "F0 D8 FF FF"},
        {reading(0x197, 2), "2B D1 97 01 97", "2B 00 FF FF 02", 0, "FF FF"},
        {reading(0x12B, 2), "2B D1 2B 2B 01 03", "2B 00 00 00 00", 0, "00 00"},
        {writing(0x192, 4, 43), "2B 02 07 04 92 01 2B 2B 00 00 00 35", "2B 00 00", 0, ""},
        {reading(0x192, 4), "2B D2 92 01 9B", "2B 00 2B 2B 00 00 00 D5", 0, "2B 00 00 00"},
        {writing(0x192, 4, 53), "2B 02 07 04 92 01 35 00 00 00 2B 2B", "2B 00 00", 0, ""},
        {reading(0x192, 4), "2B D2 92 01 9B", "2B 00 D5 00 00 00 2B 2B", 0, "D5 00 00 00"},
        {reading(0x103, 2), "2B D1 03 01 2B 2B", "2B 00 00 00 00", 0, "00 00"},
        {reading(0x1B0, 2), "2B D1 B0 01 7E", "2B 82 7E", 0x82, ""},
        {bareCommand(Command{0xCF}), "2B CF 31", "2B 81 7F", 0x81, ""},
        {infoRequest(false), "2B C0 40", "2B 81 7F", 0x81, ""},
        {infoRequest(true), "2B C8 38", "2B 00 03 00 02 02 00 0B EE", 0, "03 00 02 02 00 0B"},
        {bareCommand(Command::ReadScope, 10), "2B C5 3B", "2B 88 78", 0x88, ""},
        {blockRead(0x194, 8), "2B 01 03 08 94 01 5F", "2B 00 66 66 66 E6 F0 D8 FF FF 22", 0,
         "66 66 66 E6 F0 D8 FF FF"},
        {scopeSetUp({{0x196, 4}, {0x19A, 4}, {0x1A8, 2}}), "2B 08 0A 03 04 96 01 04 9A 01 02 A8 01 06",
         "2B 00 00", 0, ""},
        {bareCommand(Command::ReadScope, 10), "2B C5 3B", "2B 00 F0 D8 FF FF A3 70 3D 0A 9B 05 40", 0,
         "F0 D8 FF FF A3 70 3D 0A 9B 05"},
    };
    for (const Vector& vector : vectors) {
        EXPECT_EQ(formatBytes(encodeSerial(vector.request)), vector.sent);
        const std::optional<Reply> reply = decode(vector.reply, replySize(vector.request));
        ASSERT_TRUE(reply) << vector.reply;
        EXPECT_EQ(static_cast<int>(reply->status), vector.status);
        EXPECT_EQ(formatBytes(reply->data), vector.data);
    }
}

TEST(SerialCodec, AStartByteBeginsAnewAndAWrongChecksumGivesNothing) {
    EXPECT_EQ(decode("55 2B 00 34 2B 00 34 12 BA", 2).value().data, hex("34 12"));
    EXPECT_FALSE(decode("2B 00 34 12 BB", 2));
    EXPECT_FALSE(decode("2B 00 34 12", 2));
}

TEST(SerialCodec, ReadsBoardInformation) {
    const BoardInfo brief = decodeInfo(hex("03 00 02 02 00 0B"));
    EXPECT_FALSE(brief.isBigEndian);
    EXPECT_EQ(brief.busWidthBytes, 2);
    EXPECT_EQ(brief.mostDataBytes, 9U);
    EXPECT_EQ(brief.recorderBytes, 0U);

    Bytes full = hex("03 01 02 02 00 40 00 10 7D 80");
    full.resize(35);
    EXPECT_TRUE(decodeInfo(full).isBigEndian);
    EXPECT_EQ(decodeInfo(full).recorderBytes, 4096U);
    EXPECT_EQ(decodeInfo(full).recorderTick, std::chrono::microseconds(125));
}

TEST(CanCodec, MakesAndReadsTheManualsFrames) {
    const CanFrame speed = encodeCan(writing(0x194, 4, 171798691, 3));
    EXPECT_EQ(speed, canFrame(0x603, "09 01 94 0A 3D 70 A3 02"));
    EXPECT_TRUE(answers(canFrame(0x583, "09 01 94 0A 3D 70 A3 02"), speed));
    EXPECT_FALSE(answers(canFrame(0x583, "09 01 94 0A 3D 70 A4 02"), speed));

    const CanFrame position = encodeCan(reading(0x196, 4, 15));
    EXPECT_EQ(position, canFrame(0x60F, "08 01 96 00 00 00 00 02"));
    const CanFrame answer = canFrame(0x58F, "08 01 96 FF FF D8 F0 02");
    EXPECT_TRUE(answers(answer, position));
    EXPECT_EQ(static_cast<std::int32_t>(dataField(answer)), -10000);
    EXPECT_TRUE(answers(canFrame(0x58F, "08 01 96 FF FF D8 F0"), position));
    for (const CanFrame& other :
         {canFrame(0x590, "08 01 96 FF FF D8 F0 02"), canFrame(0x58F, "08 01 9A FF FF D8 F0 02"),
          canFrame(0x58F, "08 01 96 00 00 D8 F0 01"), canFrame(0x58F, "08 01 96 FF")}) {
        EXPECT_FALSE(answers(other, position));
    }
    EXPECT_EQ(encodeCan(reading(0x196, 4, 16)).id, 0x610);
}

TEST(CanCodec, AWordGoesIntoBothHalvesAndIsFoundInEither) {
    EXPECT_EQ(encodeCan(writing(0x1ED, 2, -2, 1)), canFrame(0x601, "09 01 ED FF FE FF FE 01"));
    EXPECT_EQ(findWordPlace(0x00001234, 0x77771234), WordPlace::Last);
    EXPECT_EQ(findWordPlace(0x12340000, 0x77771234), WordPlace::First);
    EXPECT_EQ(findWordPlace(0, 0), WordPlace::Unknown);
    EXPECT_EQ(wordOf(0xFFFFFF38, WordPlace::Last), 0xFF38);
    EXPECT_EQ(wordOf(0x00C80000, WordPlace::Unknown), 200);
    EXPECT_FALSE(wordOf(0x00C80001, WordPlace::Unknown));
}

TEST(CanCodec, ReadsTheMonitoringFrame) {
    const CanFrame remote = encodeCan({.kind = Request::Kind::Monitor, .node = 3});
    EXPECT_EQ(remote, (CanFrame{.id = 0x183, .remote = true}));
    EXPECT_FALSE(answers(remote, remote));
    const CanFrame frame = canFrame(0x183, "0B FF FF D8 F0 7E 00 06");
    EXPECT_TRUE(answers(frame, remote));
    const Monitoring state = decodeMonitoring(frame.data);
    EXPECT_EQ(state.status, 0x0B);
    EXPECT_EQ(state.position, -10000);
    EXPECT_EQ(state.inputs, 0x81);
    EXPECT_EQ(state.outputs, 0x06);
}

}  // namespace
}  // namespace servodesk::tga
