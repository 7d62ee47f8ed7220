// Each kind of field reads a point and a comma alike, whatever the system's locale.
#include <clocale>

#include <QLineEdit>
#include <QLocale>

#include <gmock/gmock.h>

#include "app/cams/cells.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/motion/cam_table.h"
#include "ui/motion/number_entry.h"

namespace servodesk::test {
namespace {

struct TypedNumber {
    const char* text;
    double value;
    const char* cause = nullptr;  ///< of its refusal
};

const std::vector<TypedNumber> kTypedNumbers{
    {"12.5", 12.5},
    {"12,5", 12.5},
    {"1.234", 1.234},
    {"0,234", 0.234},
    {"1,2340", 1.234},
    {"234,5", 234.5},
    {"1 234,5", 1234.5},
    {"1\u00A0234,5", 1234.5},
    {"1\u202F234.5", 1234.5},
    {"1,234", 0, "could mean 1.234 or 1234"},
    {"1.234,5", 0, "one decimal mark"},
    {"1,234.5", 0, "one decimal mark"},
    {"12 5", 0, "is not a number"},
};

class NumberFields : public WindowTest, public testing::WithParamInterface<const char*> {
protected:
    NumberFields() {
        QLocale::setDefault(QLocale(GetParam()));
        window.setLocale(QLocale());
        // Only where the system has it, as the test cannot install it.
        std::setlocale(LC_NUMERIC, (GetParam() + std::string(".UTF-8")).c_str());
    }
    void TearDown() override {
        QLocale::setDefault(before_);
        std::setlocale(LC_NUMERIC, "C");
    }

    static void expectEachReadBy(const std::function<Result<double>(const char* text)>& read) {
        for (const TypedNumber& typed : kTypedNumbers) {
            const Result<double> number = read(typed.text);
            if (typed.cause != nullptr) {
                EXPECT_THAT(messageOf(number), testing::HasSubstr(typed.cause)) << typed.text;
            } else {
                EXPECT_DOUBLE_EQ(number.value_or(-1), typed.value) << typed.text << ": " << messageOf(number);
            }
        }
    }

private:
    QLocale before_;
};

TEST_P(NumberFields, OfAForm) {
    ui::NumberEntry entry({.name = "entry"});
    expectEachReadBy([&](const char* text) {
        entry.setText(text);
        return entry.read().map([](std::optional<double> number) { return *number; });
    });
}

TEST_P(NumberFields, OfAParameterInAPageOrATable) {
    Parameter parameter;
    parameter.type = *IntegerType::fromName("i32");
    parameter.scale = 1000;
    expectEachReadBy([&](const char* text) {
        return parameter.parse(text).map([](const Value& value) { return *toNumber(value); });
    });
}

TEST_P(NumberFields, OfADialog) {
    open("tga:sim");
    expectEachReadBy([&](const char* text) -> Result<double> {
        pick("describeAxis");
        find<QLineEdit>(*openDialog(), "unitsPerTurn").setText(text);
        click(*openDialog(), "confirm");
        processEvents();
        if (openDialog() == nullptr) {
            return device().positionUnit().perTurn;
        }
        const std::string problem = visibleText(*openDialog());
        click(*openDialog(), "cancel");
        return fail(Cause::Invalid, problem);
    });
}

TEST_P(NumberFields, OfACamsCellsTypedOrPasted) {
    cams::CamDesign design;
    design.decimals = 2;
    design.table.row(1).code = 132;
    const auto pasted = [&](const std::string& text) {
        return cams::pasteCells(design, text, 1, camming::Column::Qm).map([](const camming::Table& table) {
            return table.row(1).qm;
        });
    };
    for (const char* text : {"1234.5", "1234,5", "1 234,5", "1\u00A0234,50"}) {
        EXPECT_EQ(cams::parseCell(design, 132, camming::Column::Qm, text).value_or(0), 123'450) << text;
        EXPECT_EQ(pasted(text).value_or(0), 123'450) << text;
        EXPECT_EQ(pasted(text + std::string("\t0,5\r\n")).value_or(0), 123'450) << text;
    }
    EXPECT_THAT(messageOf(pasted("1,230")), testing::HasSubstr("could mean 1.23 or 1230"));
}

TEST_P(NumberFields, OfAPastedPointTable) {
    EXPECT_THAT(*ui::parseCamTable("500\n1\u00A0000\n1\u00A0500\n"), testing::ElementsAre(500, 1000, 1500));
    EXPECT_THAT(*ui::parseCamTable("100 200 300"), testing::ElementsAre(100, 200, 300));
    EXPECT_THAT(*ui::parseCamTable("0 100 200\n300 400 500"), testing::SizeIs(6));
    for (const char* text : {"750\n1 500\n2 250", "0 500 1 000", "750; -1 500"}) {
        EXPECT_THAT(messageOf(ui::parseCamTable(text)), testing::HasSubstr("one number or several")) << text;
    }
}

INSTANTIATE_TEST_SUITE_P(Locales, NumberFields, testing::Values("en_US", "cs_CZ"),
                         [](const auto& locale) { return std::string(locale.param); });

}  // namespace
}  // namespace servodesk::test
