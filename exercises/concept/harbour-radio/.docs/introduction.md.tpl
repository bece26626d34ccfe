# Introduction

%{concept:unions}

%<concept:narrowing>
