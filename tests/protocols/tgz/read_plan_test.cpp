#include "protocols/tgz/read_plan.h"

#include <map>
#include <set>

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace servodesk::tgz {
namespace {

/// A drive in which each register holds its own id, with the habits that the manual leaves open.
struct PaperDrive {
    std::set<RegisterId> missing;
    bool stopsAtAnError = false;
    bool dropsPartialData = false;

    std::vector<Outcome> answer(const std::vector<Command>& commands) const {
        std::vector<Outcome> outcomes;
        for (const Command& command : commands) {
            Outcome& outcome = outcomes.emplace_back();
            for (; outcome.done < command.count && !missing.contains(command.first + outcome.done);
                 ++outcome.done) {
                outcome.values.push_back(command.first + outcome.done);
            }
            if (outcome.done < command.count) {
                outcome.status = Status::BadAddress;
                outcome.values.resize(dropsPartialData ? 0 : outcome.done);
                if (stopsAtAnError) {
                    break;
                }
            }
        }
        return outcomes;
    }
};

struct PlanRun {
    std::vector<std::vector<Command>> exchanges;
    std::map<std::size_t, ReadPlan::Answered> answers;
};

PlanRun runPlan(const std::vector<RegisterSpan>& spans, const PaperDrive& drive = {}) {
    PlanRun run;
    ReadPlan plan(spans);
    for (std::vector<Command> commands = plan.next(); !commands.empty(); commands = plan.next()) {
        run.exchanges.push_back(commands);
        for (const auto& [span, answered] : plan.take(drive.answer(commands))) {
            run.answers[span] = answered;
        }
    }
    return run;
}

std::vector<RegisterSpan> singlesFrom(RegisterId first, int count, int stride) {
    std::vector<RegisterSpan> spans;
    spans.reserve(count);
    for (int at = 0; at < count; ++at) {
        spans.push_back({static_cast<RegisterId>(first + at * stride)});
    }
    return spans;
}

TEST(TgzReadPlan, JoinsNeighboursButCrossesNoGapOrGroup) {
    const PlanRun run = runPlan({{0x1312}, {0x1310, 2}, {0x1311}, {0x1314}, {0x13FF}, {0x1400}});
    ASSERT_EQ(run.exchanges.size(), 1);
    EXPECT_EQ(describe(run.exchanges[0]), "read 19/16..18, read 19/20, read 19/255, read 20/0");
    EXPECT_THAT(run.answers.at(1).values, testing::ElementsAre(0x1310, 0x1311));
}

TEST(TgzReadPlan, FillsAnExchangeToTheProtocolsLimits) {
    EXPECT_EQ(runPlan(singlesFrom(0, 183, 2)).exchanges.size(), 1);
    EXPECT_EQ(runPlan(singlesFrom(0, 184, 2)).exchanges.size(), 2);
    EXPECT_EQ(describe(runPlan(singlesFrom(0x1300, 256, 1)).exchanges.at(0)), "read 19/0..254, read 19/255");
}

TEST(TgzReadPlan, ALongRunOfMissingRegistersCostsOneMoreExchange) {
    PaperDrive drive;
    for (RegisterId id = 0x1922; id <= 0x195E; ++id) {
        drive.missing.insert(id);
    }
    const PlanRun run = runPlan(singlesFrom(0x1920, 70, 1), drive);
    EXPECT_EQ(run.exchanges.size(), 2);
    EXPECT_EQ(run.answers.at(2).status, Status::BadAddress);
    EXPECT_THAT(run.answers.at(69).values, testing::ElementsAre(0x1965));
}

RC_GTEST_PROP(TgzReadPlan, EverySpanGetsItsOwnValuesWhateverTheDriveRefuses, (bool stops, bool drops)) {
    const auto anyId = rc::gen::resize(100, rc::gen::inRange<RegisterId>(0, 0x300));
    const auto ids = *rc::gen::scale(6, rc::gen::container<std::vector<RegisterId>>(anyId));
    const PaperDrive drive{*rc::gen::container<std::set<RegisterId>>(anyId), stops, drops};
    std::vector<RegisterSpan> spans;
    std::set<std::size_t> asked;
    for (const RegisterId id : ids) {
        spans.push_back({id, id % 5 == 1 && id % 0x100 != 0xFF ? 2U : 1U});
        asked.insert({id, id + spans.back().count - 1});
    }
    const PlanRun run = runPlan(spans, drive);
    for (const std::vector<Command>& commands : run.exchanges) {
        RC_ASSERT(encode(commands).has_value());
        for (const Command& command : commands) {
            for (std::size_t at = 0; at < command.count; ++at) {
                RC_ASSERT(asked.contains(command.first + at));
            }
        }
    }
    for (std::size_t at = 0; at < spans.size(); ++at) {
        const auto last = static_cast<RegisterId>(spans[at].first + spans[at].count - 1);
        const ReadPlan::Answered& answered = run.answers.at(at);
        if (drive.missing.contains(spans[at].first) || drive.missing.contains(last)) {
            RC_ASSERT(answered.status == Status::BadAddress);
        } else {
            RC_ASSERT(answered.values.size() == spans[at].count);
            RC_ASSERT(answered.values.front() == spans[at].first && answered.values.back() == last);
        }
    }
}

}  // namespace
}  // namespace servodesk::tgz
