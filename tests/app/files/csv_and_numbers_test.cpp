#include <bit>
#include <cmath>
#include <limits>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "app/files/csv.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Numbers, ReadsWhatPeopleType) {
    const std::vector<std::pair<const char*, double>> cases{
        {"1.5", 1.5},           {"1,5", 1.5},    {"0,125", 0.125}, {"1.500", 1.5},
        {"1234,567", 1234.567}, {" +.5 ", 0.5},  {"5.", 5},        {"\u22122,25", -2.25},
        {"1,500E+03", 1500},    {"2e-3", 0.002}, {"-0x1e", -30},   {"1\u00A0500,250", 1500.25},
        {"\u00A07\u202F", 7}};
    for (const auto& [text, value] : cases) {
        EXPECT_EQ(parseNumber(text).value_or(-999), value) << text;
    }
}

TEST(Numbers, RefusesAllElse) {
    for (const char* text : {"", " ", "-", ".", "abc", "1.5x", "12 rpm", "1 5", "--1", "1e", "0x", "0x1.8",
                             "nan", "inf", "1e999", "1e99999999999", "1,500.25", "1.500,25", "1.2.3"}) {
        EXPECT_FALSE(parseNumber(text)) << text;
        EXPECT_FALSE(parseInteger(text)) << text;
    }
    EXPECT_THAT(messageOf(parseNumber("-1,500")), HasSubstr("\"-1,500\" could mean -1.5 or -1500"));
}

TEST(Numbers, IntegersAreExact) {
    using Limits = std::numeric_limits<std::int64_t>;
    const std::vector<std::pair<const char*, std::int64_t>> cases{{"9223372036854775807", Limits::max()},
                                                                  {"-9223372036854775808", Limits::min()},
                                                                  {"-0x8000000000000000", Limits::min()},
                                                                  {"9007199254740993.0", 9007199254740993},
                                                                  {"0x100", 256},
                                                                  {"010", 10},
                                                                  {"12.0", 12},
                                                                  {"1e3", 1000},
                                                                  {"1.500e3", 1500},
                                                                  {"1200e-2", 12},
                                                                  {"0.000", 0}};
    for (const auto& [text, value] : cases) {
        EXPECT_EQ(parseInteger(text).value_or(-999), value) << text;
    }
    for (const char* text : {"9223372036854775808", "0x8000000000000000", "1e19", "1e400"}) {
        EXPECT_THAT(messageOf(parseInteger(text)), HasSubstr("too large")) << text;
    }
    EXPECT_THAT(messageOf(parseInteger("1.5")), HasSubstr("not a whole number"));
    EXPECT_THAT(messageOf(parseInteger("1e-1")), HasSubstr("not a whole number"));
    EXPECT_THAT(messageOf(parseInteger("1.000")), HasSubstr("1 or 1000"));
}

TEST(Csv, UntidyFilesReadLikeTheCleanOne) {
    for (const char* text : {
             "name,value\na,1\nb,2\n",
             "\xEF\xBB\xBFName,VALUE\r\na,1\r\nb,2",
             "name\tvalue\ra\t1\rb\t2\r",
             "sep=;\nname;value\na;1\nb;2\n",
             "\"sep=:\"\nname:value\na:1\nb:2\n",
             "name | value\n a\u00A0 | 1\nb | 2\n",
             "\"name\";\"value\"\n\"a\"; \"1\" \n\"b\";\"2\"\n",
             "\"Axis\" 3, 5\" flange\n\n;;\nname;value;;\na;1;;\n;;;\n\nb;2;\n",
             "# name,value\nname,value\na,1\n# it's \"off\nName,Value\nb,2\n",
             "name;value\na;1\n\xEF\xBB\xBFsep=;\nname;value\nb;2\n",
         }) {
        SCOPED_TRACE(text);
        const Result<CsvTable> table = parseCsv(text, {"name", "value"});
        ASSERT_EQ(messageOf(table), "");
        EXPECT_EQ(table->column("Value"), 1);
        ASSERT_EQ(table->rows.size(), 2);
        EXPECT_THAT(table->rows[0].cells, ElementsAre("a", "1"));
        EXPECT_THAT(table->rows[1].cells, ElementsAre("b", "2"));
    }
}

TEST(Csv, KeepsQuotedTextAndCountsItsLines) {
    const Result<CsvTable> table = parseCsv("#,name,note\n1,\"a, \"\"b\"\"\nc\",x\n2\n", {"name"});
    ASSERT_EQ(messageOf(table), "");
    ASSERT_EQ(table->rows.size(), 2);
    EXPECT_THAT(table->rows[0].cells, ElementsAre("1", "a, \"b\"\nc", "x"));
    EXPECT_THAT(table->rows[1].cells, ElementsAre("2", "", ""));
    EXPECT_EQ(table->rows[1].line, 4);
}

TEST(Csv, WithoutRequiredColumnsTheFirstRowIsTheHeader) {
    const Result<CsvTable> table = parseCsv(";;\ntime;speed, rpm\n0,5;1,5\n", {});
    ASSERT_EQ(messageOf(table), "");
    EXPECT_THAT(table->header, ElementsAre("time", "speed, rpm"));
    EXPECT_THAT(table->rows.at(0).cells, ElementsAre("0,5", "1,5"));
    EXPECT_THAT(messageOf(parseCsv("time,\"speed\n0,1\n", {})), HasSubstr("Line 1: a quote"));
    EXPECT_THAT(messageOf(parseCsv("\n\n", {})), HasSubstr("empty"));
}

TEST(Csv, ErrorsGiveTheLine) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"name,value\na,1\nb,2,5\n", "Line 3: the row has 3 cells"},
        {"name,value,\na,2,5\n", "decimal comma"},
        {"name,value\n\n\"a,1\nb,2\n", "Line 3: a quote"},
        {"name,value\na,\"1\nb,\"2\"\n", "Line 2: a quote"},
        {"title\nname,\"value\na,1\n", "Line 2: a quote"},
        {"title\nname;unit\n", "Line 2: the header lacks these columns: value."},
        {"name,value,Value\n", "Line 1: the header has the column \"value\" twice"},
        {"", "No row is a header with these columns: name, value."}};
    for (const auto& [text, message] : cases) {
        EXPECT_THAT(messageOf(parseCsv(text, {"name", "value"})), HasSubstr(message));
    }
}

TEST(Csv, WriterQuotesAndGuards) {
    CsvWriter writer;
    writer.row({"#1", "a,b", "5\"", "=1+1", "@x", "-5", "-x"});
    writer.number(-0.1).number(std::nan("")).number(1e6).endRow();
    EXPECT_EQ(writer.content(), "\"#1\",\"a,b\",\"5\"\"\",'=1+1,'@x,-5,'-x\n-0.1,,1000000\n");
}

TEST(Csv, WhatIsWrittenReadsBack) {
    EXPECT_TRUE(rc::check([](std::uint64_t bits) {
        const auto letters = rc::gen::elementOf(std::string("a1 ,;\t\n\"'=-#"));
        const std::string cell = *rc::gen::container<std::string>(letters);
        const auto number = std::bit_cast<double>(bits);
        RC_PRE(std::isfinite(number));
        CsvWriter writer;
        writer.row({"text", "number"}).text(cell).number(number).endRow();
        const Result<CsvTable> table = parseCsv(writer.content(), {"text", "number"});
        RC_ASSERT(messageOf(table).empty());
        RC_ASSERT(table->rows.at(0).cells[0] == std::string(trimmed(cell)));
        RC_ASSERT(parseNumber(table->rows.at(0).cells[1]).value() == number);
    }));
}

}  // namespace
}  // namespace servodesk::test
