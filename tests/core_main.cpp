#include <QCoreApplication>

#include <gtest/gtest.h>

#include "tests/support/paths.h"

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const servodesk::test::PrivateHome home;
    const QCoreApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
