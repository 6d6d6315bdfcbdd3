#pragma once

#include "inspection/criteria/standard.h"
#include "inspection/panel/geometry.h"

namespace lotgate {

struct Part {
    std::string number;
    std::string title;
    std::string manufacturer;
    std::string revision;
    std::string controller;
    std::vector<std::string> orderingCodes;
    std::string standardId;
    /// The datasheet prints no standard, so it takes that of related parts.
    bool standardAssumed = false;
    Geometry geometry;
    /// Figures that a standard's limits may refer to.
    Symbols properties;
    /// The datasheet's measurable limits, as criteria with one value.
    std::vector<Criterion> readings;
    /// The highest grades that are allowed. Without one, the inspector's eye decides.
    std::optional<Decimal> mostMuraGrade;
    std::optional<Decimal> mostColourGrade;
    int gradesLine = 0;
    int numberLine = 0;
    int orderingCodesLine = 0;
    int standardLine = 0;
    int revisionLine = 0;
};

/// The two files that a specification is made from. A lot keeps them, so that it can always be read as it was judged.
struct SpecificationText {
    std::string part;
    std::string standard;
};

/// A part with its standard made to fit it: the readings are among the criteria, and rows for other parts are gone.
struct Specification {
    Part part;
    Standard standard;
    SpecificationText text;

    /// Each throws Refusal, listing the choices, for an id that is not there.
    const Criterion& criterion(std::string_view id) const;
    const DefectClass& defectClass(std::string_view id) const;

    /// The criterion whose table applies, where one only refers to another's.
    const Criterion& tableFor(const Criterion& criterion) const;

    /// "WC1602A revision 1, standard wincom-13 revision 1".
    std::string revisionText() const;
};

} // namespace lotgate
