#include <csignal>
#include <filesystem>

#include <QJsonObject>

#include <gmock/gmock.h>
#include <sys/resource.h>

#include "app/files/file_io.h"
#include "app/files/json_file.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

constexpr JsonFormat kSampleFormat{"servodesk-sample", 2};

class Files : public testing::Test {
protected:
    std::string saved(std::string_view bytes) const {
        EXPECT_EQ(messageOf(writeFile(path, bytes)), "");
        return path;
    }

    TemporaryFolder folder;
    std::string path = folder.path("osa č. 1.txt");
};

// The bytes are what iconv makes of the text.
TEST_F(Files, EveryEncodingReadsAsUtf8) {
    for (const std::string& bytes :
         {"a;šŘ\n1\n"s, "\xEF\xBB\xBF\x61;šŘ\r\n1\r\n"s, "a;\x9A\xD8\r1\r"s,
          "\xFF\xFE\x61\0;\0a\1X\1\r\0\n\0\x31\0\n\0"s, "a\0;\0a\1X\1\n\0\x31\0\n\0"s,
          "\xFE\xFF\0a\0;\1a\1X\0\n\0\x31\0\n"s, "\0a\0;\1a\1X\0\n\0\x31\0\n"s}) {
        EXPECT_EQ(readTextFile(saved(bytes), kMebibyte).value_or("refused"), "a;šŘ\n1\n");
    }
}

TEST_F(Files, BinaryIsNoText) {
    for (const std::string& bytes : {"PK\3\4\x14\0\0\0\x08\0"s, "\xFF\xFE\x61\0\x62"s}) {
        EXPECT_THAT(messageOf(readTextFile(saved(bytes), kMebibyte)), HasSubstr("not a text file"));
        EXPECT_EQ(readFile(path, kMebibyte).value_or(""), bytes);
    }
}

TEST_F(Files, FailuresNameTheCause) {
    EXPECT_THAT(messageOf(readFile(path, 9)), HasSubstr(path + ": No such file"));
    EXPECT_THAT(messageOf(readFile(folder.path(), 9)), HasSubstr("it is a folder"));
    EXPECT_THAT(messageOf(readFile(saved("12345"), 4)), HasSubstr("limit of 4 bytes"));
    EXPECT_EQ(messageOf(readFile(path, 5)), "");
    EXPECT_THAT(messageOf(writeFile(folder.path(), "x")), HasSubstr("it is a folder"));
    EXPECT_THAT(messageOf(writeFile(folder.path("no/file"), "x")), HasSubstr("folder does not exist"));
    EXPECT_THAT(messageOf(writeFile("", "x")), HasSubstr("name is empty"));
}

TEST_F(Files, AFailedSaveKeepsTheOldFile) {
    saved("old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tight{.rlim_cur = 4, .rlim_max = before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const Result<> written = writeFile(path, "more than there is room for");
    setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);

    EXPECT_THAT(messageOf(written), HasSubstr("Cannot write"));
    EXPECT_EQ(readFile(path, kMebibyte).value_or(""), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

TEST_F(Files, AppendsInTheUsersDataFolder) {
    const std::string log = userDataPath("sample/log.txt");
    EXPECT_EQ(log, qgetenv("XDG_DATA_HOME").toStdString() + "/servodesk/sample/log.txt");
    ASSERT_TRUE(appendToFile(log, "a") && appendToFile(log, "b"));
    EXPECT_EQ(readFile(log, kMebibyte).value_or(""), "ab");
}

TEST_F(Files, JsonReadsBackWithItsFormat) {
    ASSERT_TRUE(writeJsonFile(path, kSampleFormat, {{"count", qint64{9007199254740993}}}));
    const QJsonObject object = readJsonFile(path, kSampleFormat).value_or(QJsonObject());
    EXPECT_EQ(object["count"].toInteger(), 9007199254740993);
    EXPECT_EQ(object["version"].toInt(), 2);
    EXPECT_EQ(jsonFormatOf(path), "servodesk-sample");
    EXPECT_EQ(jsonFormatOf(saved(R"({"format": "other"})")), "");
    EXPECT_EQ(jsonFormatOf(saved("a,b")), "");
}

TEST_F(Files, AnOlderJsonFileSavedInACodePageIsRead) {
    saved("{\"format\": \"servodesk-sample\",\r\n\"version\": 1, \"name\": \"\xD8\"}");
    EXPECT_EQ(readJsonFile(path, kSampleFormat).value().value("name").toString().toStdString(), "Ř");
}

TEST_F(Files, JsonErrorsNameTheFileAndTheCause) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {" \n", "is empty"},
        {"{\n\"a\": 1\n\"b\": 2\n}", "line 3"},
        {"{\"a\": 1,}", "line 1"},
        {"[1]", "names no format"},
        {R"({"format": "servodesk-other", "version": 1})", "\"servodesk-other\""},
        {R"({"format": "servodesk-sample", "version": 1.5})", "version is missing"},
        {R"({"format": "servodesk-sample", "version": 3})", "newer ServoDesk"}};
    for (const auto& [json, message] : cases) {
        EXPECT_THAT(messageOf(readJsonFile(saved(json), kSampleFormat)),
                    testing::AllOf(HasSubstr(path), HasSubstr(message)));
    }
}

TEST_F(Files, JsonCutAnywhereIsCalledCut) {
    const std::string_view json = "{\n\"a\": [12, true],\n\"b\": \"\\\"}\"\n}";
    for (std::size_t length = 1; length < json.size(); ++length) {
        EXPECT_THAT(messageOf(readJsonFile(saved(json.substr(0, length)), kSampleFormat)),
                    HasSubstr("cut short"))
            << length;
    }
}

}  // namespace
}  // namespace servodesk::test
