#include "inspection/scan/label.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace lotgate::test {
namespace {

using scan::Label;
using scan::parseLabel;

TEST(Label, AnEciaEnvelopeGivesItsValuesHoweverItIsSent) {
    const Label expected{Label::Kind::Envelope, {"WC1602A-FTNLWHC06", "10-0042"}, "000123", 100, 12, "DN 77"};
    const std::string fields =
        "P10-0042\0351PWC1602A-FTNLWHC06\035KPO9\03511KDN 77\0359D2644\0351T000123\0354LCN\035Q100\03513Q2/12";
    for (const std::string& code :
         {"[)>\03606\035" + fields + "\036\004", "]d1[)>\03606\035" + fields + "\036\004\r\n", ">[)>06\035" + fields,
          "[)><RS>06{GS}" + scan::readableCode(fields) + "␞␄", "[)>\03607text\03606\035" + fields + "\036\004"}) {
        EXPECT_EQ(parseLabel(code), expected) << scan::readableCode(code);
    }
}

// 4006381333931 is the EAN-13 that is worked through in most accounts of the check digit.
TEST(Label, Gs1DataGivesItsValuesHoweverItIsSent) {
    Label expected{Label::Kind::Gs1, {"WC1602A", "04006381333931", "4006381333931"}, "12E3", 250, {}, "PO9"};
    const std::string data = "020400638133393111261103310200125037250\0351012E3\035240WC1602A\035400PO9";
    for (const std::string& code :
         std::vector<std::string>{data, "]C1" + data, "\035" + data,
                                  "(02) 04006381333931 (11)261103(3102)001250(37)250(10)12E3(240)WC1602A(400)PO9"}) {
        EXPECT_EQ(parseLabel(code), expected) << scan::readableCode(code);
    }
    expected.kind = Label::Kind::Envelope;
    EXPECT_EQ(parseLabel("[)>\03605\035" + data + "\036\004"), expected);
}

TEST(Label, ALinearCodeGivesOneValue) {
    EXPECT_THAT(parseLabel("]C0WC1602A").partCodes, testing::ElementsAre("WC1602A"));
    EXPECT_THAT(parseLabel("1PT20B01").partCodes, testing::ElementsAre("1PT20B01", "T20B01"));
    EXPECT_EQ(parseLabel("1T000123").lotNumber, "000123");
    EXPECT_EQ(parseLabel("Q0100").quantity, 100);
    EXPECT_EQ(parseLabel("QX100").kind, Label::Kind::Plain);
    EXPECT_EQ(parseLabel("0104006381333932").kind, Label::Kind::Plain);
}

TEST(Label, ADoubtfulCodeGivesItsCauseAndNoValue) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"[)>061PWC1602A1T000123Q100", "run together"},
        {"[)>\03606\0351pwc1602a", "Caps Lock"},
        {"[)>\03606\0351PT20B01\0351TA\03606\0351PT20B01\0351TB\036", "mixed load"},
        {"[)>\03606\0351PT20B01\035Q1.5", "whole number"},
        {"[)>\03601\03596", "neither format"},
        {"(01)04006381333932(10)A", "check digit"},
        {"]C1010400638133", "needs 14 digits"},
        {"]d210ABCDEFGHIJKLMNOPQRS37100", "runs on"},
        {"]C155123", "no GS1 application identifier"},
        {std::string(8001, '1'), "longer than"}};
    for (const auto& [code, cause] : cases) {
        const Label label = parseLabel(code);
        EXPECT_THAT(label.problem, testing::HasSubstr(cause)) << scan::readableCode(code);
        EXPECT_EQ(label, (Label{.kind = label.kind, .problem = label.problem}));
    }
}

RC_GTEST_PROP(Label, AnyLotNumberComesThroughAsText, ()) {
    const auto lot = *rc::gen::container<std::string>(*rc::gen::inRange<std::size_t>(1, 21),
                                                      rc::gen::elementOf(std::string("019EPQT-./")));
    RC_ASSERT(parseLabel("[)>\03606\0351T" + lot + "\035Q5\036\004").lotNumber == lot);
    RC_ASSERT(parseLabel("]d210" + lot + "\035375").lotNumber == lot);
}

} // namespace
} // namespace lotgate::test
