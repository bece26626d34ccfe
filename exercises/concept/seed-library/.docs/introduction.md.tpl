# Introduction

%<concept:objects>

%<concept:optional-values>
